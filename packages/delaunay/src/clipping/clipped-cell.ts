import { exactDeterminant, exponentAbove, scaleByPowerOfTwo } from '@hull/geom/internal';
import { isModerate, MEASURE_TOLERANCE, ROUNDING } from '../arithmetic/rounding';
import { narrow, type Wide, wide, wideRatio } from '../arithmetic/wide';
import { triangleOf } from '../constraints/sides';
import { type Mesh, verticesOf } from '../mesh';
import { exactSimplex } from '../simplex/exact-simplex';
import type { VoronoiCell } from '../voronoi/types';

/** What is left of a Voronoi cell within some polygons. */
export interface ClippedCell {
  /** The index of the cell's point. */
  readonly site: number;
  /**
   * The pieces, as the coordinates of a GeoJSON MultiPolygon: for each, its outline counter-clockwise (y up) and then
   * its holes clockwise. Every ring ends with its first position.
   */
  readonly polygons: [number, number][][][];
  /** The area of all the pieces. */
  readonly volume: number;
  /** Their center of mass, which need not lie in any of them. */
  readonly centroid: Float64Array;
}

/** The closed ring through `count` points of a flat list, which are its first unless `indexes` picks others. */
export function closedRing(coordinates: Float64Array, count: number, indexes?: Uint32Array): [number, number][] {
  const ring: [number, number][] = [];
  for (let k = 0; k <= count; k++) {
    const point = indexes ? indexes[k % count] : k % count;
    ring.push([coordinates[2 * point], coordinates[2 * point + 1]]);
  }
  return ring;
}

/** A closed cell of which nothing is cut away. */
export function wholeCell({ site, vertices, volume, centroid }: VoronoiCell): ClippedCell {
  const polygons = [[closedRing(vertices, vertices.length / 2)]];
  return { site, polygons, volume, centroid: centroid as Float64Array };
}

/** The area and center of mass of some positive triangles. Each area is accurate on its own, and nothing cancels. */
export function massOfTriangles(mesh: Mesh, triangles: readonly number[]): Pick<ClippedCell, 'volume' | 'centroid'> {
  const { points, simplices } = mesh;
  const origin = 2 * simplices[3 * triangles[0]];
  const areas = triangles.map((triangle) => areaOf(mesh, triangle));
  const largest = areas.reduce((most, area) => Math.max(most, area.exponent + exponentAbove(area.value)), -Infinity);
  // Weights relative to the largest stay in range, even where the areas themselves do not.
  const weights = areas.map((area) => narrow(area, largest));
  const total = weights.reduce((sum, weight) => sum + weight);
  const centroid = new Float64Array(2);
  for (let axis = 0; axis < 2; axis++) {
    let shift = 0;
    for (let k = 0; k < 3 * triangles.length; k++) {
      const vertex = simplices[3 * triangles[triangleOf(k)] + (k % 3)];
      shift += (weights[triangleOf(k)] / (3 * total)) * (points[2 * vertex + axis] - points[origin + axis]);
    }
    centroid[axis] = points[origin + axis] + shift;
  }
  return { volume: scaleByPowerOfTwo(total, largest), centroid };
}

function areaOf(mesh: Mesh, triangle: number): Wide {
  const { points, simplices } = mesh;
  const a = 2 * simplices[3 * triangle];
  const b = 2 * simplices[3 * triangle + 1];
  const c = 2 * simplices[3 * triangle + 2];
  const left = (points[b] - points[a]) * (points[c + 1] - points[a + 1]);
  const right = (points[b + 1] - points[a + 1]) * (points[c] - points[a]);
  const error = 2 * ROUNDING * (Math.abs(left) + Math.abs(right));
  if (isModerate(left - right) && error < MEASURE_TOLERANCE * (left - right)) return wide((left - right) / 2);
  const { edges, exponent } = exactSimplex(mesh, verticesOf(mesh, triangle));
  return wideRatio(exactDeterminant(edges), 2n, 2 * exponent);
}
