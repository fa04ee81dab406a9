import { exactDeterminant, exponentAbove, scaleByPowerOfTwo } from '@hull/geom/internal';
import { isModerate, MEASURE_TOLERANCE, ROUNDING } from '../arithmetic/rounding';
import { narrow, wideRatio } from '../arithmetic/wide';
import { type Mesh, verticesOf } from '../mesh';
import type { Piece } from '../polygons/pieces';
import { exactSimplex } from '../simplex/exact-simplex';
import type { ClippedCell } from './clipped-cell';

/** The area of each of some triangles, in units of 2^unit. */
interface Areas {
  readonly areas: readonly number[];
  readonly unit: number;
}

/** The area and center of mass of some pieces. Their triangles are all positive, so nothing cancels in the sum. */
export function massOfPieces(mesh: Mesh, pieces: readonly Piece[]): Pick<ClippedCell, 'volume' | 'centroid'> {
  const { points, simplices } = mesh;
  const triangles = pieces.flatMap((piece) => piece.triangles);
  const { areas, unit } = roundedAreas(mesh, triangles) ?? exactAreas(mesh, triangles);
  const total = areas.reduce((sum, area) => sum + area);
  // The corners' masses add up to between 3/8 and 3/4, and coordinates are halved, so the moments stay in range.
  const massPerArea = scaleByPowerOfTwo(1 / 4, -exponentAbove(total));
  const centroid = new Float64Array(2);
  for (let axis = 0; axis < 2; axis++) {
    const origin = points[2 * simplices[3 * triangles[0]] + axis] / 2;
    let moment = 0;
    for (let k = 0; k < triangles.length; k++) {
      for (let corner = 3 * triangles[k]; corner < 3 * triangles[k] + 3; corner++) {
        moment += massPerArea * areas[k] * (points[2 * simplices[corner] + axis] / 2 - origin);
      }
    }
    centroid[axis] = 2 * (origin + moment / (3 * massPerArea * total));
  }
  return { volume: scaleByPowerOfTwo(total, unit), centroid };
}

/** Undefined if doubles cannot vouch for their sum. */
function roundedAreas({ points, simplices }: Mesh, triangles: readonly number[]): Areas | undefined {
  const areas: number[] = [];
  let doubled = 0;
  let error = 0;
  for (const triangle of triangles) {
    const a = 2 * simplices[3 * triangle];
    const b = 2 * simplices[3 * triangle + 1];
    const c = 2 * simplices[3 * triangle + 2];
    const left = (points[b] - points[a]) * (points[c + 1] - points[a + 1]);
    const right = (points[b + 1] - points[a + 1]) * (points[c] - points[a]);
    doubled += left - right;
    error += 2 * ROUNDING * (Math.abs(left) + Math.abs(right));
    areas.push((left - right) / 2);
  }
  return isModerate(doubled) && error < MEASURE_TOLERANCE * doubled ? { areas, unit: 0 } : undefined;
}

/** For slivers and extreme scales. The unit suits the largest area. */
function exactAreas(mesh: Mesh, triangles: readonly number[]): Areas {
  const areas = triangles.map((triangle) => {
    const { edges, exponent } = exactSimplex(mesh, verticesOf(mesh, triangle));
    return wideRatio(exactDeterminant(edges), 2n, 2 * exponent);
  });
  const unit = areas.reduce((most, area) => Math.max(most, area.exponent), -Infinity);
  return { areas: areas.map((area) => narrow(area, unit)), unit };
}
