import { rowsOnAxes } from '@hull/geom/internal';
import { type Cloud, type Engine, wordsIn } from '../engine/engine';
import { allAxes } from '../mesh';

/** A sample of this size shows what most points are like. */
export const PILOT = 192;
/** A plane is worth a hull of its own if it holds this share of the points. */
const CROWDED = 1 / 16;

/** The input indexes of the vertices of a cloud's hull. It may use the cloud up. */
export type Solver = (cloud: Cloud) => Uint32Array;

function thinFace(engine: Engine, { list, dimension, rows }: Cloud, axis: number, level: number, solve: Solver): void {
  const { kernel } = engine;
  kernel.openScope();
  const face = kernel.pointsOnLevel(list, axis, level);
  if (kernel.countOf(face) > 0) {
    const faceRows = rowsOnAxes(rows, allAxes(dimension).toSpliced(axis, 1));
    const extreme = solve({ list: face, dimension: dimension - 1, rows: faceRows }).sort();
    kernel.thinLevel(list, axis, level, wordsIn(engine, extreme), extreme.length);
  }
  kernel.closeScope();
}

/**
 * Thins out the faces that are square to an axis, as those of boxes and lattices are. A point that is not extreme among
 * those in its plane is not extreme at all, and a hull of one dimension less finds them without a tie for each.
 */
export function thinAxisFaces(engine: Engine, cloud: Cloud, solve: Solver): void {
  const { kernel } = engine;
  const pilot = kernel.sampleList(cloud.list, PILOT, 1);
  for (let axis = 0; axis < cloud.dimension; axis++) {
    const levels = new Set([kernel.outermostLevel(pilot, axis, true), kernel.outermostLevel(pilot, axis, false)]);
    for (const level of levels) {
      if (kernel.countOnLevel(pilot, axis, level) >= CROWDED * PILOT) thinFace(engine, cloud, axis, level, solve);
    }
  }
  kernel.freePointList(pilot);
}
