// A 0/1 polytope is the hull of some corners of a cube. Each of those is a vertex, and the polytope tends to have few
// faces and very many simplices. So its vertices and its faces are found without the triangulation, which waits until
// something reads it.
import type { FlatPoints } from '@hull/geom';
import { dot, findFlat, gather, orthonormalize, type PointSource, rowAt } from '@hull/geom/internal';
import type { Boundary, HullStats } from '../boundary';
import type { Face } from '../faces/faces';
import { facetFinder } from '../faces/facet-finder';
import { boundaryOf } from '../solve/solve';
import { holdsPoint, integerPlanes } from './integer-planes';

/** Below this rank, triangulating takes a few milliseconds at most. */
const LEAST_RANK = 7;
/** A corner is known by a whole number with a bit for each axis, which must fit in a double. */
const MOST_DIMENSIONS = 53;
/** The search for faces may take 2 to this power comparisons, times 2 for each dimension as the simplices multiply. */
const WORK_BITS = 14;

/** The two values that all coordinates take, if there are just two and they are not far from 0 beside their distance. */
function twoValuesOf({ data, offset, stride, count, dimension }: PointSource): [number, number] | undefined {
  const first = data[offset];
  let second = first;
  for (let point = 0; point < count; point++) {
    for (let axis = 0; axis < dimension; axis++) {
      const x = data[offset + point * stride + axis];
      if (second === first) second = x;
      else if (x !== first && x !== second) return undefined;
    }
  }
  const side = Math.abs(second - first);
  return side < 2 ** 500 && Math.abs(first) < 4 * side ? [Math.min(first, second), Math.max(first, second)] : undefined;
}

/** The lowest index of each distinct corner, ascending. */
function distinctCorners({ data, offset, stride, count, dimension }: PointSource, high: number): Uint32Array {
  const firsts = new Map<number, number>();
  for (let point = 0; point < count; point++) {
    let key = 0;
    for (let axis = 0; axis < dimension; axis++) key = 2 * key + Number(data[offset + point * stride + axis] === high);
    if (!firsts.has(key)) firsts.set(key, point);
  }
  return Uint32Array.from(firsts.values());
}

class ZeroOneBoundary implements Boundary {
  readonly dimension: number;
  readonly rank: number;
  readonly vertices: Uint32Array;
  readonly coordinates: Float64Array;
  /** Copies, since the caller may change or transfer the two arrays above before the triangulation is made. */
  readonly #points: FlatPoints;
  readonly #labels: Uint32Array;
  readonly #high: number;
  #triangulated: Boundary | undefined;

  constructor(points: FlatPoints, labels: Uint32Array, rank: number, high: number) {
    this.dimension = points.dimension;
    this.rank = rank;
    this.vertices = labels.slice();
    this.coordinates = points.coordinates.slice();
    this.#points = points;
    this.#labels = labels;
    this.#high = high;
  }

  get axes(): readonly number[] {
    return this.#triangulate().axes;
  }

  get corners(): Uint32Array {
    return this.#triangulate().corners;
  }

  get neighbors(): Int32Array {
    return this.#triangulate().neighbors;
  }

  get stats(): HullStats {
    return this.#triangulate().stats;
  }

  exactFaces(triangulated: () => Face[]): Face[] | undefined {
    const { coordinates, dimension } = this.#points;
    // In lexicographic order, the polytopes on the way are as degenerate, and so as small, as the last.
    const corners = Array.from(this.#labels, (label, vertex) => {
      const point = rowAt(coordinates, dimension, vertex);
      return { label, point, row: [...point.map((x) => Number(x === this.#high)), 1] };
    }).sort((a, b) => (a.row.join() < b.row.join() ? -1 : 1));
    const planes = integerPlanes(
      corners.map(({ row }) => row),
      2 ** (WORK_BITS + this.rank),
    );
    if (!planes) return undefined;

    const across: Float64Array[] = [];
    const unitNormal = (terms: number[]): Float64Array => {
      const normal = Float64Array.from(terms.slice(0, dimension));
      orthonormalize(normal, across);
      return normal;
    };
    for (const terms of planes.flat) across.push(unitNormal(terms));
    const facetsOf = facetFinder(triangulated);
    return planes.faces.map((plane) => {
      const held = corners.filter((_, point) => holdsPoint(plane, point));
      const vertices = Uint32Array.from(held, ({ label }) => label).sort();
      const key = vertices.join();
      const normal = unitNormal(plane.terms);
      return {
        vertices,
        // Adding 0 turns -0 into 0.
        equation: Float64Array.from([...normal, -dot(normal, held[0].point)], (x) => x + 0),
        get facets() {
          return facetsOf(key);
        },
      };
    });
  }

  #triangulate(): Boundary {
    this.#triangulated ??= boundaryOf(this.#points, { options: {}, total: this.#points.count });
    return this.#triangulated;
  }
}

/** The boundary of points that are corners of one cube and have a high rank; otherwise nothing. */
export function zeroOneBoundary(source: PointSource): Boundary | undefined {
  const { dimension, count } = source;
  const values = dimension >= LEAST_RANK && dimension <= MOST_DIMENSIONS && count > 0 && twoValuesOf(source);
  if (!values) return undefined;
  const labels = distinctCorners(source, values[1]);
  const coordinates = gather(source, labels, new Float64Array(labels.length * dimension));
  const points = { coordinates, dimension, count: labels.length };
  const rank = findFlat(points).axes.length;
  return rank >= LEAST_RANK ? new ZeroOneBoundary(points, labels, rank, values[1]) : undefined;
}
