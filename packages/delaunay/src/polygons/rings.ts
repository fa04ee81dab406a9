import { HullError, type Point, type PointObject } from '@hull/geom';
import { describe, isArrayLike } from '@hull/geom/internal';

/**
 * Polygons, nested as the coordinates of a GeoJSON Polygon or MultiPolygon: an outline and then its holes, or a list
 * of such. A ring may be closed or not, and wind either way. Coordinates after x and y are ignored.
 */
export type Polygons = ArrayLike<ArrayLike<Point>> | ArrayLike<ArrayLike<ArrayLike<Point>>>;

/** Rings as points and the edges between them. Edge `k` leaves point `k`. */
export class Rings {
  /** The x and y of each point, in the order given. */
  readonly coordinates: number[] = [];
  /** For each point, the next one round its ring. */
  readonly successors: number[] = [];
  /** For each edge, the polygon that its ring belongs to. */
  readonly owners: number[] = [];

  /** Appends a ring, given as flat coordinates. */
  add(ring: ArrayLike<number>, owner: number): void {
    const first = this.owners.length;
    for (let at = 0; at < ring.length; at += 2) {
      this.coordinates.push(ring[at], ring[at + 1]);
      this.successors.push(at + 2 < ring.length ? this.successors.length + 1 : first);
      this.owners.push(owner);
    }
  }

  /** Two point indexes an edge: those of the rings, and then any `others`. */
  edges(others: ArrayLike<number> = []): Uint32Array {
    const edges = new Uint32Array(2 * this.successors.length + others.length);
    edges.set(others, 2 * this.successors.length);
    for (let edge = 0; edge < this.successors.length; edge++) {
      edges[2 * edge] = edge;
      edges[2 * edge + 1] = this.successors[edge];
    }
    return edges;
  }
}

const invalid = (message: string): HullError =>
  new HullError('INVALID_INPUT', `${message} Give the coordinates of a GeoJSON Polygon or MultiPolygon.`);

function listAt(value: unknown, place: string): unknown[] {
  if (isArrayLike(value)) return Array.from(value);
  throw invalid(`${place} is ${describe(value)}, not an array.`);
}

/** How many arrays lie round the first position, or undefined if there is no position. */
function depthOf(value: unknown): number | undefined {
  if (!isArrayLike(value) || typeof value[0] === 'number' || typeof value[0] === 'string') return 0;
  for (let k = 0; k < value.length; k++) {
    const depth = depthOf(value[k]);
    if (depth !== undefined) return depth + 1;
  }
  return undefined;
}

/** Checks polygons and lays them flat. One ring alone counts as a polygon too. */
export function readRings(polygons: Polygons): Rings {
  const given = listAt(polygons, 'The argument for the polygons');
  const depth = depthOf(given) ?? 3;
  if (depth === 0 || depth > 3)
    throw invalid(`The polygons have positions ${depth} arrays deep, where 2 or 3 are expected.`);
  const rings = new Rings();
  for (const [owner, polygon] of (depth === 3 ? given : depth === 2 ? [given] : [[given]]).entries()) {
    for (const [number, ring] of listAt(polygon, `Polygon ${owner}`).entries()) {
      const place = `ring ${number} of polygon ${owner}`;
      rings.add(flattenRing(listAt(ring, `The ${place}`), place), owner);
    }
  }
  return rings;
}

function flattenRing(positions: readonly unknown[], place: string): number[] {
  const flat: number[] = [];
  for (let k = 0; k < positions.length; k++) {
    const position = positions[k];
    const x = isArrayLike(position) ? position[0] : (position as PointObject | undefined)?.x;
    const y = isArrayLike(position) ? position[1] : (position as PointObject | undefined)?.y;
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      const found = `Position ${k} in ${place} has x ${describe(x)} and y ${describe(y)}.`;
      throw new HullError('INVALID_INPUT', `${found} Both must be finite numbers.`);
    }
    flat.push(x as number, y as number);
  }
  return flat;
}
