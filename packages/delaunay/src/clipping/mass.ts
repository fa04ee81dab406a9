import { exactDeterminant, scaleByPowerOfTwo } from '@hull/geom/internal';
import { isModerate, MEASURE_TOLERANCE, ROUNDING } from '../arithmetic/rounding';
import { narrow, type Wide, wideRatio } from '../arithmetic/wide';
import { type Mesh, verticesOf } from '../mesh';
import type { Piece } from '../polygons/pieces';
import { exactSimplex } from '../simplex/exact-simplex';
import type { ClippedCell } from './clipped-cell';

type Mass = Pick<ClippedCell, 'volume' | 'centroid'>;

/** The area and center of mass of some pieces. Their triangles are all positive, so nothing cancels in the sum. */
export function massOfPieces(mesh: Mesh, pieces: readonly Piece[]): Mass {
  const { points, simplices } = mesh;
  let doubled = 0;
  let error = 0;
  const estimate = weigh(mesh, pieces, (triangle) => {
    const a = 2 * simplices[3 * triangle];
    const b = 2 * simplices[3 * triangle + 1];
    const c = 2 * simplices[3 * triangle + 2];
    const left = (points[b] - points[a]) * (points[c + 1] - points[a + 1]);
    const right = (points[b + 1] - points[a + 1]) * (points[c] - points[a]);
    doubled += left - right;
    error += 2 * ROUNDING * (Math.abs(left) + Math.abs(right));
    return (left - right) / 2;
  });
  return isModerate(doubled) && error < MEASURE_TOLERANCE * doubled ? estimate : weighExactly(mesh, pieces);
}

/** For slivers and extreme scales. Areas are taken in units that suit the largest, so that they stay in range. */
function weighExactly(mesh: Mesh, pieces: readonly Piece[]): Mass {
  const areas = new Map<number, Wide>();
  let unit = -Infinity;
  for (const triangle of pieces.flatMap((piece) => piece.triangles)) {
    const { edges, exponent } = exactSimplex(mesh, verticesOf(mesh, triangle));
    const area = wideRatio(exactDeterminant(edges), 2n, 2 * exponent);
    areas.set(triangle, area);
    unit = Math.max(unit, area.exponent);
  }
  const { volume, centroid } = weigh(mesh, pieces, (triangle) => narrow(areas.get(triangle) as Wide, unit));
  return { volume: scaleByPowerOfTwo(volume, unit), centroid };
}

function weigh({ points, simplices }: Mesh, pieces: readonly Piece[], areaOf: (triangle: number) => number): Mass {
  const x = points[2 * pieces[0].rings[0][0]];
  const y = points[2 * pieces[0].rings[0][0] + 1];
  let volume = 0;
  let xMoment = 0;
  let yMoment = 0;
  for (const { triangles } of pieces) {
    for (const triangle of triangles) {
      const area = areaOf(triangle);
      volume += area;
      for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        xMoment += area * (points[2 * simplices[corner]] - x);
        yMoment += area * (points[2 * simplices[corner] + 1] - y);
      }
    }
  }
  return { volume, centroid: Float64Array.of(x + xMoment / (3 * volume), y + yMoment / (3 * volume)) };
}
