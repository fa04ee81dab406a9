import { HullError } from '@hull/geom';
import { checkOptions, numberThat } from '@hull/geom/internal';
import type { Hull } from '../../result/hull';
import { checkHull } from '../arguments';
import { compactHull } from '../corners';
import { cornersByLines } from './by-lines';
import { cornersByPlanes } from './by-planes';
import { cornersByCollapse } from './collapse';
import { fitCorners, fitPyramid } from './fit';
import { Workspace } from './workspace';

/** The budget of {@link enclose}. Give one limit, or both. */
export interface EncloseOptions {
  /** The most vertices: 3 or more for a polygon, and 4 or more for a solid. */
  readonly maxVertices?: number;
  /** The most faces, as `faces()` counts them: polygons of a solid, and sides of a polygon. */
  readonly maxFaces?: number;
}

type Budget = Required<EncloseOptions>;

/** Up to this many vertices, a shape with few large faces may beat one made of triangles. */
const FEW_VERTICES = 12;
/**
 * The sample has at least `LEAST_SAMPLE` vertices, and otherwise a multiple of the budget. That multiple is larger for
 * a polygon, whose vertices cost less time.
 */
const LEAST_SAMPLE = 240;
const SOLID_SAMPLE = 3;
const POLYGON_SAMPLE = 7;

function budgetOf(options: EncloseOptions, { rank }: Hull): Budget {
  const least = Math.max(1, rank + 1);
  const rule = numberThat(
    `a whole number from ${least} up for a hull of rank ${rank}`,
    (value) => (Number.isInteger(value) || value === Infinity) && value >= least,
  );
  checkOptions(options, { maxVertices: rule, maxFaces: rule });
  if (options.maxVertices === undefined && options.maxFaces === undefined) {
    throw new HullError('INVALID_OPTION', "The budget is missing. Give the option 'maxVertices' or 'maxFaces'.");
  }
  return { maxVertices: options.maxVertices ?? Infinity, maxFaces: options.maxFaces ?? Infinity };
}

function fits(hull: Hull | undefined, { maxVertices, maxFaces }: Budget): hull is Hull {
  if (!hull || hull.vertices.length > maxVertices) return false;
  // A solid with f faces has at most 2f - 4 corners. Some more may be copies of one corner that differ by round-off.
  return hull.facetCount <= maxFaces || (hull.vertices.length <= 2 * maxFaces && hull.faces().length <= maxFaces);
}

function enclosePolygon(hull: Hull, workspace: Workspace, budget: Budget): Hull | undefined {
  const sides = Math.min(budget.maxVertices, budget.maxFaces);
  const polygonOf = (count: number): Float64Array => cornersByLines(workspace.sample.points, count);
  const flat = fitCorners(polygonOf(sides), workspace, hull);
  if (fits(flat, budget)) return flat;
  if (hull.dimension === 2 || sides < 4) return undefined;
  const pyramid = fitPyramid(polygonOf(sides - 1), workspace, hull);
  // Rounding may break the base into triangles, and then a pyramid on n corners has 2n - 2 faces.
  return fits(pyramid, budget) ? pyramid : fitPyramid(polygonOf(Math.floor(sides / 2) + 1), workspace, hull);
}

function encloseSolid(hull: Hull, workspace: Workspace, budget: Budget): Hull | undefined {
  const { points, sample } = workspace;
  const { maxVertices, maxFaces } = budget;
  if (Math.min(maxVertices, maxFaces) < 4) return undefined;
  const results: Hull[] = [];
  const offer = (corners: Float64Array | undefined): void => {
    const result = corners && fitCorners(corners, workspace, hull);
    if (fits(result, budget)) results.push(result);
  };
  // By Euler's formula, n vertices allow at most 2n - 4 faces, and n faces at most 2n - 4 vertices.
  const safeVertices = Math.min(maxVertices, Math.floor(maxFaces / 2) + 2);
  const safeFaces = Math.min(maxFaces, Math.floor(maxVertices / 2) + 2);
  if (maxVertices < 2 * maxFaces) offer(cornersByCollapse(sample, safeVertices));
  if (maxFaces < Infinity || maxVertices <= FEW_VERTICES || results.length === 0) {
    offer(cornersByPlanes(points, sample, safeFaces));
  }
  if (results.length === 0) offer(cornersByCollapse(sample, safeVertices));
  if (results.length === 0) offer(cornersByPlanes(points, sample, 4));
  return results.sort((a, b) => a.volume - b.volume)[0];
}

/**
 * A simpler hull that holds all of `hull`, exactly, and adds little volume. Its `points` are new corners, and its
 * `facets` index them. A hull that is already within the budget keeps its corners. A polygon in a tilted plane may
 * become a very flat pyramid, because new corners cannot lie exactly in that plane.
 *
 * @throws HullError `INVALID_OPTION` for a budget that is missing or too small, and `INVALID_INPUT` above 3 dimensions.
 */
export function enclose(hull: Hull, options: EncloseOptions): Hull {
  checkHull(hull, 'enclose', 3);
  const budget = budgetOf(options ?? {}, hull);
  if (hull.rank < 0) return hull;
  const same = fits(hull, budget) ? compactHull(hull.points, hull.dimension) : undefined;
  if (same && (hull.rank < 2 || fits(same, budget))) return same;

  // The work is done on a sample that is fine enough beside the budget, so the size of the hull matters little.
  const limit = Math.min(budget.maxVertices, budget.maxFaces);
  const workspace = new Workspace(
    hull,
    Math.max(LEAST_SAMPLE, (hull.rank === 3 ? SOLID_SAMPLE : POLYGON_SAMPLE) * limit),
  );
  const result = (workspace.rank === 3 ? encloseSolid : enclosePolygon)(hull, workspace, budget);
  if (result) return result;
  throw new HullError(
    'INVALID_OPTION',
    'No hull within the budget holds this one exactly. A polygon in a tilted plane needs a budget of 4 or more.',
  );
}
