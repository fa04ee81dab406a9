import { describe, findFlat, MAX_DIMENSION, MemoryBudget, pickPoints } from '@hull/geom/internal';
import type { Constraints } from '../constraints/constraints';
import { type Connectivity, type Mesh, meshOf, NONE, type Sites } from '../mesh';
import { flatPointsOf } from '../tolerance/scale';
import { type CountedSites, countSites } from '../tolerance/tolerant-mesh';
import { damaged, FINITE, readChoice, readNumber, readRows, wholeFrom } from './fields';

type Fields = Record<string, unknown>;

/** Stored data whose fields have the right types, sizes and ranges, and whose rank is that of its points. */
export interface Claim {
  /** As a triangulation shows it. */
  readonly inSpace: Mesh;
  /** The same in the coordinates of the chart, if there is one. */
  readonly mesh: Mesh;
  readonly tolerance: number;
  readonly counted: CountedSites | undefined;
  readonly constraints: Constraints | undefined;
}

/** Reads `toData()`, `toJSON()` or the command's JSON into new arrays. Throws a sentence on the first fault. */
export function readClaim(data: unknown): Claim {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    const hint = typeof data === 'string' ? ' Pass JSON text through JSON.parse first.' : '';
    throw damaged(`It is ${describe(data)}, not an object.${hint}`);
  }
  const fields = data as Fields;
  const dimension = readNumber(fields.dimension, 'dimension', wholeFrom(0, MAX_DIMENSION));
  const rank = readNumber(fields.rank, 'rank', wholeFrom(-1, dimension));
  const points = readRows(fields.points, 'points', dimension, FINITE);
  const pointCount = dimension === 0 ? 0 : points.length / dimension;
  const perPoint = (name: string): Float64Array => readRows(fields[name], name, 1, FINITE, pointCount);
  const connectivity = readConnectivity(fields, rank, pointCount);
  const constraints = fields.edges === undefined ? undefined : readConstraints(fields, dimension, pointCount);
  const distance = { expected: 'a distance', accepts: (value: number) => value >= 0 && value < Infinity };
  const tolerance = readNumber(fields.tolerance ?? 0, 'tolerance', distance);
  const stated: Sites = {
    points,
    pointCount,
    dimension,
    precision: readChoice(fields.precision, 'precision', ['float64', 'float32'] as const),
    weights: fields.weights === undefined ? undefined : perPoint('weights'),
    heights: readChoice(fields.lower, 'lower', [false, true]) ? perPoint('heights') : undefined,
    furthest: readChoice(fields.furthest, 'furthest', [false, true]),
    rank,
    axes: [],
  };
  if (constraints && (stated.weights || stated.heights || stated.furthest)) {
    throw damaged("There are edges, which cannot be combined with 'weights', 'lower' or 'furthest'.");
  }
  if (stated.heights && (stated.weights || stated.furthest)) {
    throw damaged("It is a lower hull, which cannot have 'weights' or be 'furthest'.");
  }
  // Polygons without area have no triangle, whatever the rank of their points.
  if (constraints?.isPolygon && rank < 0) {
    const empty = meshOf(stated, connectivity);
    return { inSpace: empty, mesh: empty, tolerance, counted: undefined, constraints };
  }

  const inputCount = pointCount - (constraints?.crossings.length ?? 0);
  const given = { ...stated, points: points.subarray(0, inputCount * dimension), pointCount: inputCount };
  const input = { ...given, ...spanOfSites(given) };
  const counted =
    tolerance > 0 && input.rank > 0 ? countSites(input, tolerance, new MemoryBudget(Infinity)) : undefined;
  const span = counted ? spanOfSites(counted.charted, counted.mergedInto) : input;
  if (span.rank !== rank) throw damaged(`The rank is ${rank}, but the points have rank ${span.rank}.`);
  const chart = counted?.chart;
  const inSpace = meshOf({ ...stated, axes: span.axes.map((axis) => chart?.axes[axis] ?? axis) }, connectivity);
  const mesh = chart ? meshOf(chart.flatten(inSpace), connectivity) : inSpace;
  return { inSpace, mesh, tolerance, counted, constraints };
}

/** The exact rank and axes of the sites, or of those that stand for them. */
function spanOfSites(sites: Sites, mergedInto?: Int32Array): Pick<Sites, 'rank' | 'axes'> {
  const chosen = mergedInto?.filter((representative, site) => representative === site);
  const { simplex, axes } = findFlat(chosen ? pickPoints(flatPointsOf(sites), chosen) : flatPointsOf(sites));
  return { rank: simplex.length - 1, axes };
}

function readConnectivity(fields: Fields, rank: number, pointCount: number): Connectivity {
  const simplices = readRows(fields.simplices, 'simplices', rank + 1, wholeFrom(0, pointCount - 1));
  const count = rank < 0 ? 0 : simplices.length / (rank + 1);
  if ((fields.simplexCount ?? count) !== count) {
    throw damaged(`The field 'simplexCount' is ${describe(fields.simplexCount)}, but there are ${count} simplices.`);
  }
  if (rank >= 0 && count === 0) throw damaged('There is no simplex.');
  const neighbors = readRows(fields.neighbors, 'neighbors', rank + 1, wholeFrom(NONE, count - 1), count);
  return { simplices: new Uint32Array(simplices), neighbors: new Int32Array(neighbors) };
}

function readConstraints(fields: Fields, dimension: number, pointCount: number): Constraints {
  if (dimension !== 2 && dimension !== 0) throw damaged(`There are edges, but the dimension is ${dimension}, not 2.`);
  if (!Array.isArray(fields.crossings))
    throw damaged(`The field 'crossings' is ${describe(fields.crossings)}, not an array.`);
  const inputCount = pointCount - fields.crossings.length;
  if (inputCount < 0) throw damaged('There are more crossings than points.');
  const pairsOf = (name: string, count: number): Uint32Array =>
    new Uint32Array(readRows(fields[name], name, 2, wholeFrom(0, count - 1)));
  const edges = pairsOf('edges', inputCount);
  const crossings = Array.from(fields.crossings, (crossing: Fields | undefined, k) => ({
    point: readNumber(crossing?.point, `crossings[${k}].point`, wholeFrom(inputCount + k, inputCount + k)),
    edges: Array.from(readRows(crossing?.edges, `crossings[${k}].edges`, 1, wholeFrom(0, edges.length / 2 - 1))),
  }));
  const isPolygon = readChoice(fields.isPolygon, 'isPolygon', [false, true]);
  return { edges, constrainedEdges: pairsOf('constrainedEdges', pointCount), crossings, isPolygon };
}
