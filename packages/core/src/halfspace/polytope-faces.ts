// The faces of a polytope are the extreme rays of the cone of all (n, offset) with n·x + offset ≤ 0 at every point.

import { type FlatPoints, flattenPoints, type JobOptions, type Points } from '@hull/geom';
import { checkOptions, findFlat, JOB_RULES, MemoryBudget, rowAt } from '@hull/geom/internal';
import { hullOf } from '../convex-hull';
import type { Face } from '../faces/faces';
import { facetFinder } from '../faces/facet-finder';
import { boundingRows } from './active';
import { raysByCutting } from './cone/double-description';
import { doublesFrom, transpose } from './cone/lists';
import { Rays } from './cone/rays';
import { ConeSystem } from './cone/system';
import { equationOf } from './face-equation';
import { lexicographicOrder } from './order';

/** The options of {@link polytopeFaces}. */
export type PolytopeOptions = JobOptions;

/** Up to this rank a hull has at most two simplices for each vertex, so triangulating is the faster way. */
const LOW_RANK = 3;
/** About what a face's object and its two arrays take, beside their contents. */
const BYTES_PER_FACE = 512;

/** A face that leaves the triangulation until its `facets` are read. Printing or copying it does not read them. */
class UntriangulatedFace implements Face {
  readonly vertices: Uint32Array;
  readonly equation: Float64Array;
  readonly #facetsOf: (key: string) => Uint32Array;

  constructor(vertices: Uint32Array, equation: Float64Array, facetsOf: (key: string) => Uint32Array) {
    this.vertices = vertices;
    this.equation = equation;
    this.#facetsOf = facetsOf;
  }

  get facets(): Uint32Array {
    return this.#facetsOf(this.vertices.toSorted().join());
  }
}

/** The lowest index of each distinct point, ascending. */
function distinctPoints({ coordinates, dimension, count }: FlatPoints): Int32Array {
  const order = lexicographicOrder(coordinates, dimension, 0, count);
  const differ = (a: number, b: number): boolean =>
    rowAt(coordinates, dimension, a).some((x, axis) => x !== coordinates[b * dimension + axis]);
  return order.filter((point, i) => i === 0 || differ(point, order[i - 1])).sort();
}

function coneOf({ coordinates, dimension }: FlatPoints, picked: Int32Array, budget: MemoryBudget): ConeSystem {
  const width = dimension + 1;
  const entries = doublesFrom(budget, picked.length * width).fill(1);
  for (let row = 0; row < picked.length; row++) entries.set(rowAt(coordinates, dimension, picked[row]), row * width);
  return new ConeSystem({ entries, width, count: picked.length }, budget);
}

/** The rows of the points that are vertices. Others may have been found to lie in a face too. */
function vertexRows(rays: Rays, faces: Int32Array, budget: MemoryBudget): Set<number> {
  const rowCount = rays.system.rows.count;
  const touched = transpose(rays.tight, faces, rowCount, budget);
  const rowsAt = (face: number): Int32Array => rays.tight.view(faces[face]);
  return new Set(boundingRows({ rowsAt, touched, rowCount, generatorCount: faces.length, vertexCount: faces.length }));
}

function compareVertices(a: Face, b: Face): number {
  const at = a.vertices.findIndex((vertex, i) => vertex !== b.vertices[i]);
  return at < 0 ? 0 : a.vertices[at] - b.vertices[at];
}

/**
 * The exact faces of the hull of some points: those of `convexHull(points).faces(0)`, sorted by their `vertices`. Above
 * rank 3 it does not triangulate, which is far faster where faces have many vertices, as in a 0/1 polytope. Only
 * reading a face's `facets` builds the triangulated hull.
 *
 * @throws HullError `INVALID_INPUT` for NaN, an infinity or a ragged row, `INVALID_OPTION` for an unknown option, and
 * `LIMIT_EXCEEDED` when the faces outgrow `memoryLimit`.
 */
export function polytopeFaces(points: Points, options: PolytopeOptions = {}): Face[] {
  checkOptions(options, JOB_RULES);
  const flat = flattenPoints(points, options);
  const { memoryLimit, onProgress } = options;
  if (findFlat(flat).axes.length <= LOW_RANK) {
    return hullOf(flat, { memoryLimit, onProgress }).faces(0).sort(compareVertices);
  }

  const budget = new MemoryBudget(memoryLimit);
  const distinct = distinctPoints(flat);
  const rays = new Rays(coneOf(flat, distinct, budget), budget);
  raysByCutting(rays, budget, onProgress);
  const faces = rays.list();
  const corners = vertexRows(rays, faces, budget);
  const copy = { ...flat, coordinates: flat.coordinates.slice() };
  const facetsOf = facetFinder(() => hullOf(copy, { memoryLimit }).faces(0));
  return Array.from(faces, (ray) => {
    const rows = rays.tight.view(ray).filter((row) => corners.has(row));
    budget.reserve(BYTES_PER_FACE + rows.byteLength + 8 * rays.system.rows.width, 'the faces');
    const vertices = new Uint32Array(rows).map((row) => distinct[row]);
    return new UntriangulatedFace(vertices, equationOf(rays, ray), facetsOf);
  }).sort(compareVertices);
}
