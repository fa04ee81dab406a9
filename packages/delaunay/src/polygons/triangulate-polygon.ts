import {
  type FlatPoints,
  flattenPoints,
  HullError,
  type JobOptions,
  type Points,
  type ToleranceOptions,
} from '@hull/geom';
import {
  anObject,
  checkOptions,
  findFlat,
  JOB_RULES,
  MemoryBudget,
  TOLERANCE_RULE,
  toleranceFor,
} from '@hull/geom/internal';
import { connect } from '../connect';
import type { Constraints } from '../constraints/constraints';
import { EDGES_RULE, type EdgeList, readEdges } from '../constraints/edges-option';
import { Overlay } from '../constraints/overlay';
import { meshOf, type Sites } from '../mesh';
import { withoutPeeled } from '../tolerance/peel';
import { tolerantMeshOf } from '../tolerance/tolerant-mesh';
import { Triangulation } from '../triangulation';
import { labelByCover } from './cover';
import { type Polygons, type Rings, readRings } from './rings';

/** The options of `triangulatePolygon`. Those that say how to read points apply to the option `points`. */
export interface PolygonOptions extends JobOptions, ToleranceOptions {
  /** More vertices for the inside, in any form. They follow the positions of the rings. Those outside are omitted. */
  readonly points?: Points;
  /** More edges, as pairs of indexes that count the positions of the rings and then `points`. */
  readonly edges?: EdgeList;
}

/**
 * The constrained Delaunay triangulation of the inside of polygons. Its `points` are the positions of the rings in the
 * order given, then the option `points`, then any crossings. Edge `k` is the one that leaves position `k`. Polygons
 * that overlap count as their union, and those without area give an empty triangulation.
 *
 * @throws HullError when a polygon, a point or an option is invalid, or the result outgrows `memoryLimit`.
 */
export function triangulatePolygon(polygons: Polygons, options: PolygonOptions = {}): Triangulation {
  checkOptions(options, {
    ...JOB_RULES,
    points: anObject('points in 2-d'),
    edges: EDGES_RULE,
    tolerance: TOLERANCE_RULE,
  });
  const { onProgress } = options;
  const rings = readRings(polygons);
  const flat = allPoints(rings, options);
  const { coordinates: points, count: pointCount, precision } = flat;
  const budget = new MemoryBudget(options.memoryLimit);
  budget.reserve(points.byteLength, 'the points');
  const { simplex, axes } = findFlat(flat);
  const rank = simplex.length - 1;
  const sites: Sites = { points, pointCount, dimension: 2, precision, weights: undefined, furthest: false, rank, axes };
  const edges = rings.edges(options.edges && readEdges(options.edges, sites));

  const tolerance = toleranceFor(flat, options.tolerance);
  const tolerant = tolerance > 0 && rank === 2 ? tolerantMeshOf(sites, tolerance, budget, onProgress) : undefined;
  const whole = tolerant?.whole ?? meshOf(sites, connect(sites, simplex, budget, onProgress));
  const mergedInto = tolerant?.mergedInto;
  const overlayOptions = { budget, tolerance, representatives: mergedInto };
  const overlay = whole.rank === 2 ? new Overlay(whole, whole, edges, overlayOptions) : undefined;
  onProgress?.({ done: pointCount, total: pointCount });
  if (!overlay) return withoutTriangles(sites, edges, tolerance);

  const isOutside = new Uint8Array(labelByCover(overlay, rings.owners, (cover) => (cover.size > 0 ? 0 : 1)));
  if (!isOutside.includes(0)) return withoutTriangles(sites, edges, tolerance);
  const constrainedEdges = overlay.constrainedEdges(isOutside);
  const constraints: Constraints = { edges, constrainedEdges, crossings: overlay.crossings(), isPolygon: true };
  const inside = withoutPeeled(meshOf(overlay.sites, overlay.connectivity()), isOutside);
  return new Triangulation({ ...overlay.sites, precision }, inside, { tolerance, mergedInto, constraints });
}

function withoutTriangles(sites: Sites, edges: Uint32Array, tolerance: number): Triangulation {
  const nothing = { simplices: new Uint32Array(0), neighbors: new Int32Array(0) };
  const constraints = { edges, constrainedEdges: new Uint32Array(0), crossings: [], isPolygon: true };
  return new Triangulation({ ...sites, rank: -1, axes: [] }, nothing, { tolerance, constraints });
}

function allPoints(rings: Rings, options: PolygonOptions): FlatPoints {
  const { points = [], dimension = 2 } = options;
  if (dimension !== 2) {
    throw new HullError('INVALID_OPTION', `Option 'dimension' is ${dimension}, but polygons are in 2-d. Leave it out.`);
  }
  const inner = flattenPoints(points, { ...options, dimension });
  const coordinates = new Float64Array(rings.coordinates.length + inner.coordinates.length);
  coordinates.set(rings.coordinates);
  coordinates.set(inner.coordinates, rings.coordinates.length);
  return { coordinates, dimension, count: coordinates.length / 2, precision: inner.precision };
}
