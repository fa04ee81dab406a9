import { type FlatPoints, flattenPoints, HullError, type PointOptions, type Points } from '@hull/geom';
import { checkOptions, describe, isArrayLike, MemoryBudget, POINT_RULES } from '@hull/geom/internal';
import { connectRepresentatives } from '../connect';
import { omittedOf } from '../duplicates';
import { NONE, verticesOf } from '../mesh';
import { Barycentric } from '../query/barycentric';
import { Locator } from '../query/locate';
import { type Claim, readClaim } from '../storage/claim';
import type { TriangulationData } from '../storage/data';
import { thinRimOf } from '../tolerance/peel';
import { Thickness } from '../tolerance/thickness';
import { peelRuleOf } from '../tolerance/tolerant-mesh';
import type { Triangulation } from '../triangulation';
import type { TriangulationJSON } from '../triangulation-json';
import { centroidOf } from './cover';
import { stagesOf } from './stages';

/** One wrong index can break thousands of simplices; a few faults say enough. */
const MOST_SHOWN = 10;

/**
 * Checks a triangulation against its points, with exact signs: its rank, that its simplices are positive, fit together
 * and cover the convex hull once, that their spheres are empty, and that no point is left out without cause. It follows
 * the triangulation's own weights, heights, edges and tolerance. Circumcenters are not checked.
 *
 * @param points The input, in any form. A flat array is read in the triangulation's dimension.
 * @param mesh A `Triangulation`, its `toData()` or `toJSON()`. However corrupt, it causes no exception.
 * @returns A sentence for each fault of the first kind found, up to ten; empty when the triangulation is right.
 * @throws HullError if the points themselves are not valid.
 */
export function verifyTriangulation(
  points: Points,
  mesh: Triangulation | TriangulationData | TriangulationJSON,
  options: PointOptions = {},
): string[] {
  checkOptions(options, POINT_RULES);
  if (typeof mesh !== 'object' || mesh === null) return [`The triangulation is ${describe(mesh)}, not an object.`];
  const isFlatArray = isArrayLike(points) && typeof points[0] === 'number' && !options.accessor;
  const input = flattenPoints(
    points,
    isFlatArray && !options.dimension && !options.stride ? { ...options, dimension: 1 } : options,
  );
  let claim: Claim;
  try {
    const data = 'toData' in mesh && typeof mesh.toData === 'function' ? mesh.toData() : mesh;
    // A copy of a triangulation's own fields has heights only if it is a lower hull.
    const lower = 'pointCount' in data && data.heights ? { lower: true } : {};
    claim = readClaim({ ...data, ...lower, points: data.points ?? input.coordinates });
  } catch (cause) {
    if (cause instanceof HullError) return [cause.message];
    throw cause;
  }

  const first = firstFaults([inputFaults(claim, input, isFlatArray)]) ?? firstFaults(stagesOf(claim));
  return first ?? firstFaults([omittedFaults(claim, mesh), toleranceFaults(claim)]) ?? [];
}

function firstFaults(stages: Iterable<Iterable<string>>): string[] | undefined {
  for (const stage of stages) {
    const faults: string[] = [];
    for (const fault of stage) if (faults.push(fault) === MOST_SHOWN) break;
    if (faults.length > 0) return faults;
  }
  return undefined;
}

function* inputFaults({ inSpace, constraints }: Claim, input: FlatPoints, isFlatArray: boolean): Generator<string> {
  const { points, pointCount, dimension } = inSpace;
  // The points may be given with or without the crossings that were added to them.
  const count = pointCount - (input.coordinates.length === points.length ? 0 : (constraints?.crossings.length ?? 0));
  if (input.coordinates.length !== count * dimension || (!isFlatArray && input.count !== count)) {
    yield `The triangulation is of ${count} points in ${dimension}-d, which does not fit the points given.`;
    return;
  }
  const at = input.coordinates.findIndex((x, k) => x !== points[k]);
  if (at >= 0) yield `Point ${Math.floor(at / dimension)} of the triangulation is not the one given.`;
}

function* omittedFaults({ mesh }: Claim, data: object): Generator<string> {
  if (!('omitted' in data) || data.omitted === undefined) return;
  const { omitted } = data;
  const expected = omittedOf(mesh);
  if (
    !isArrayLike(omitted) ||
    omitted.length !== expected.length ||
    expected.some((point, k) => omitted[k] !== point)
  ) {
    yield "The field 'omitted' does not list the points that are no vertex, in ascending order.";
  }
}

/** A tolerance takes the thin simplices off the rim, and nothing else. */
function* toleranceFaults({ mesh, counted, constraints }: Claim): Generator<string> {
  if (!counted || constraints?.isPolygon || mesh.rank < 1) return;
  const { charted, mergedInto, distance } = counted;
  const thin = thinRimOf(mesh, peelRuleOf(mesh, distance, constraints?.constrainedEdges))?.indexOf(1);
  if (thin !== undefined) yield `Simplex ${thin} is on the rim, and thinner than the tolerance.`;

  const budget = new MemoryBudget(Infinity);
  const whole = connectRepresentatives(charted, mergedInto, budget);
  const thickness = new Thickness(whole, distance);
  const barycentric = new Barycentric(whole);
  const query = new Float64Array(mesh.dimension);
  const locator = new Locator(mesh, false, query);
  // Edges change the triangles along the rim, and the centroid of one is only a third of its width deep.
  const leastThickness = constraints ? 3 : 1;
  // Where points share a sphere the two meshes may differ, so a thick simplex need only be covered.
  for (let simplex = 0; simplex < whole.simplexCount; simplex++) {
    if (!(thickness.of(simplex) > leastThickness)) continue;
    query.set(centroidOf(whole, simplex));
    // Rounding may move the centroid out of a simplex that is only a few units in the last place wide.
    barycentric.findSigns(simplex, query);
    if (Math.min(...barycentric.coordinates) > 0 && locator.find() === NONE)
      yield `The space between points ${verticesOf(whole, simplex).join(', ')} is not covered.`;
  }
}
