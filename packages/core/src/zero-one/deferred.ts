// A polytope whose points are corners of a cube has few faces and very many simplices: the cut polytope on six nodes has
// 368 faces in 15-d. Each of its distinct points is a vertex, so nothing needs the simplices until they are read.

import { affineRank, type FlatPoints } from '@hull/geom';
import { pickPoints, rowAt } from '@hull/geom/internal';
import type { Boundary, HullStats } from '../boundary';

/** Below this dimension the simplices cost about as much as the faces. */
const LEAST_DIMENSION = 7;

/** A boundary that is triangulated on first use. */
export class DeferredBoundary implements Boundary {
  readonly dimension: number;
  readonly rank: number;
  readonly axes: readonly number[];
  readonly vertices: Uint32Array;
  readonly coordinates: Float64Array;
  readonly #solve: () => Boundary;
  #solved: Boundary | undefined;

  constructor(points: FlatPoints, vertices: Uint32Array, solve: (vertices: FlatPoints) => Boundary) {
    this.dimension = points.dimension;
    this.rank = points.dimension;
    this.axes = Array.from({ length: points.dimension }, (_, axis) => axis);
    this.vertices = vertices;
    this.coordinates = pickPoints(points, vertices).coordinates;
    const own = pickPoints(points, vertices);
    this.#solve = () => solve(own);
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

  #triangulate(): Boundary {
    this.#solved ??= this.#solve();
    return this.#solved;
  }
}

/** The boundary of points of full rank whose coordinates are all 0 or 1, or all -1 or 1. Otherwise undefined. */
export function deferBoundary(points: FlatPoints, solve: (vertices: FlatPoints) => Boundary): Boundary | undefined {
  const { coordinates, dimension, count } = points;
  if (dimension < LEAST_DIMENSION) return undefined;
  const low = coordinates.find((x) => x !== 1);
  if ((low !== 0 && low !== -1) || !coordinates.every((x) => x === 1 || x === low)) return undefined;
  const firsts = new Map<string, number>();
  for (let point = count - 1; point >= 0; point--) firsts.set(rowAt(coordinates, dimension, point).join(), point);
  const boundary = new DeferredBoundary(points, Uint32Array.from(firsts.values()).sort(), solve);
  return affineRank(boundary.coordinates, { dimension }) === dimension ? boundary : undefined;
}
