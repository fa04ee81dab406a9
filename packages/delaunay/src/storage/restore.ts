import { HullError } from '@hull/geom';
import { omittedOf } from '../duplicates';
import { NONE, pointAt } from '../mesh';
import { Locator } from '../query/locate';
import { Triangulation } from '../triangulation';
import type { TriangulationJSON } from '../triangulation-json';
import { isConvex } from '../verify/cover';
import { stagesOf } from '../verify/stages';
import { type Claim, readClaim } from './claim';
import type { TriangulationData } from './data';
import { damaged } from './fields';

/**
 * Opens what `toData()` or `toJSON()` gave, or the command's JSON, without triangulating again. The data is copied, and
 * checked in exact arithmetic to be a triangulation of its points.
 *
 * @throws HullError with a sentence on the first fault, when the data is damaged.
 */
export function restoreTriangulation(data: TriangulationData | TriangulationJSON): Triangulation {
  try {
    const claim = readClaim(data);
    for (const stage of stagesOf(claim)) for (const fault of stage) throw damaged(fault);
    const { inSpace, tolerance, counted, constraints } = claim;
    return new Triangulation(inSpace, inSpace, {
      tolerance,
      chart: counted?.chart,
      mergedInto: counted?.mergedInto,
      constraints,
      isConvex: coversHull(claim),
    });
  } catch (cause) {
    if (!(cause instanceof HullError)) throw cause;
    const advice = "Give the unchanged result of a triangulation's toData() or toJSON().";
    throw new HullError('INVALID_INPUT', `The triangulation cannot be restored. ${cause.message} ${advice}`, { cause });
  }
}

/** A mesh that lost a vertex with its thin simplices may be convex, and yet smaller than the hull. */
function coversHull({ mesh, counted, constraints }: Claim): boolean {
  if (constraints?.isPolygon) return false;
  if (!counted) return true;
  if (!isConvex(mesh)) return false;
  const query = new Float64Array(mesh.dimension);
  const locator = new Locator(mesh, true, query);
  return omittedOf(mesh).every((point) => {
    query.set(pointAt(mesh, point));
    return counted.mergedInto[point] !== point || locator.find() !== NONE;
  });
}
