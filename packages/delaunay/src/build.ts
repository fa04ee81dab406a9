import type { FlatPoints } from '@hull/geom';
import { MemoryBudget, toleranceFor } from '@hull/geom/internal';
import { connect } from './connect';
import { constrain } from './constraints/constrain';
import { readEdges } from './constraints/edges-option';
import { type Mesh, meshOf, type Sites } from './mesh';
import { copyWeights, type DelaunayOptions } from './options';
import { spanningSimplex } from './spanning-simplex';
import { peel, type TolerantMesh, tolerantMeshOf } from './tolerance/tolerant-mesh';
import { Triangulation } from './triangulation';

/** A triangulation, and with a tolerance, the exact one that it was peeled from. */
export interface Built {
  readonly triangulation: Triangulation;
  readonly tolerant?: TolerantMesh;
}

/**
 * Triangulates points that the result may keep, under options that have passed their rules. With `heights` it makes
 * their lower hull.
 */
export function build(flat: FlatPoints, options: DelaunayOptions, heights?: Float64Array): Built {
  const { coordinates: points, dimension, count: pointCount, precision } = flat;
  const { furthest = false, onProgress } = options;
  const weights = options.weights && copyWeights(options.weights, pointCount);
  const edges = options.edges && readEdges(options.edges, { pointCount, dimension, weights, furthest });
  const budget = new MemoryBudget(options.memoryLimit);
  budget.reserve(points.byteLength + ((weights ?? heights)?.byteLength ?? 0), 'the points');

  const { simplex, axes } = spanningSimplex(flat);
  const rank = simplex.length - 1;
  const sites: Sites = { points, pointCount, dimension, precision, weights, heights, furthest, rank, axes };
  const tolerance = toleranceFor(flat, options.tolerance);
  const tolerant = tolerance > 0 && rank > 0 ? tolerantMeshOf(sites, tolerance, budget, onProgress) : undefined;
  const { chart, mergedInto, distance = 0 } = tolerant ?? {};
  let whole: Mesh = tolerant?.whole ?? meshOf(sites, connect(sites, simplex, budget, onProgress));

  const constrained = edges && constrain(whole, whole, edges, { budget, tolerance, representatives: mergedInto });
  if (constrained) whole = meshOf(constrained.sites, constrained.connectivity);
  const constraints = constrained?.constraints;
  const mesh = tolerant ? peel(whole, distance, constraints?.constrainedEdges) : whole;
  onProgress?.({ done: pointCount, total: pointCount });

  const inSpace = chart ? { ...sites, rank: mesh.rank, axes: mesh.axes.map((axis) => chart.axes[axis]) } : mesh;
  const traits = { tolerance, chart, mergedInto, constraints, isConvex: mesh === whole };
  return { triangulation: new Triangulation({ ...inSpace, precision }, mesh, traits), tolerant };
}
