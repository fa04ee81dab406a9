import { bitLength, ratioToDouble, scaleByPowerOfTwo } from '@hull/geom/internal';
import type { Corner } from '../polyhedron/corner';
import { Measure } from '../polyhedron/measure';
import type { Shape } from '../polyhedron/shape';

/** Coordinates of up to about this many bits can be subtracted and averaged without overflow. */
const SAFE_BITS = 1000;
const SAFE_SIZE = 2 ** SAFE_BITS;

/** The coordinates of a cell's vertices, in units of 2^shifts[axis]. */
interface Scaled {
  readonly coordinates: Map<Corner, number[]>;
  readonly shifts: readonly number[];
}

/** The volume and centroid of a bounded cell, whose vertices have these rounded coordinates. */
export function massOf(shape: Shape, rounded: Map<Corner, number[]>): { volume: number; centroid: number[] } {
  const isSafe = [...rounded.values()].every((row) => row.every((x) => Math.abs(x) < SAFE_SIZE));
  const { coordinates, shifts }: Scaled = isSafe ? { coordinates: rounded, shifts: [] } : scaleDown(shape);
  // Differences keep their digits far from the origin.
  const origin = coordinates.get(shape.vertices[0]) as number[];
  const stepTo = (vertex: Corner): number[] => (coordinates.get(vertex) as number[]).map((x, k) => x - origin[k]);
  const { volume, centroid } = new Measure(shape, stepTo).whole();
  const { region } = shape.frame.dual;
  return {
    volume,
    centroid: centroid.map((x, axis) => region.clamp(scaleByPowerOfTwo(origin[axis] + x, shifts[axis] ?? 0), axis)),
  };
}

/** From the exact vertices, since a vertex may lie beyond the range of doubles though the centroid does not. */
function scaleDown({ frame, vertices }: Shape): Scaled {
  const { dimension } = frame;
  const { exponent } = frame.dual.centers.exact;
  const shifts = new Array<number>(dimension).fill(0);
  for (const vertex of vertices) {
    const point = frame.exact(vertex);
    for (let axis = 0; axis < dimension; axis++) {
      const bits = bitLength(point[axis]) - bitLength(point[dimension]) + exponent;
      shifts[axis] = Math.max(shifts[axis], bits - SAFE_BITS);
    }
  }
  const scale = (vertex: Corner): number[] => {
    const point = frame.exact(vertex);
    return shifts.map((shift, axis) => ratioToDouble(point[axis], point[dimension], exponent - shift));
  };
  return { coordinates: new Map(vertices.map((vertex) => [vertex, scale(vertex)])), shifts };
}
