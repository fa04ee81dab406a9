import { HullError } from '@hull/geom';
import { Triangulation } from '../triangulation';
import type { TriangulationJSON } from '../triangulation-json';
import { isConvex } from '../verify/cover';
import { stagesOf } from '../verify/stages';
import { readClaim } from './claim';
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
    const { inSpace, mesh, tolerance, counted, constraints } = claim;
    return new Triangulation(inSpace, inSpace, {
      tolerance,
      chart: counted?.chart,
      mergedInto: counted?.mergedInto,
      constraints,
      isConvex: !constraints?.isPolygon && (!counted || isConvex(mesh)),
    });
  } catch (cause) {
    if (!(cause instanceof HullError)) throw cause;
    const advice = "Give the unchanged result of a triangulation's toData() or toJSON().";
    throw new HullError('INVALID_INPUT', `The triangulation cannot be restored. ${cause.message} ${advice}`, { cause });
  }
}
