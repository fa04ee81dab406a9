import type { HullOptions } from '@hull/core';
import type { FlatPoints } from '@hull/geom';
import { MAX_DIMENSION, projectPoints } from '@hull/geom/internal';
import { inputError, optionError, type QhullError, STATUS } from '../error';
import type { Command, Warn } from '../options/command';
import type { Input } from '../read/input';
import { convexPolytope } from './convex';
import { dualPoints, interiorPoint } from './dual';
import { liftedPolytope } from './lifted';
import { mergingOf, premergeWidth } from './merging';
import type { Polytope } from './polytope';
import { roundOffOf } from './round-off';
import { keptAxes, lift, transform } from './transform';

export interface Model {
  readonly polytope: Polytope;
  /** The point that halfspaces are intersected about; empty in the other modes. */
  readonly interior: readonly number[];
}

function engineOptions(command: Command, points: FlatPoints): HullOptions {
  const width = command.value('W') ?? premergeWidth(command, points);
  const added = command.value('TA');
  const approximation = width ? { approximate: width } : {};
  // A limit on the vertices settles the order in which they are added.
  if (added !== undefined) return { ...approximation, maxVertices: points.dimension + 1 + added };
  return {
    ...approximation,
    ...(command.has('Qf') && { partition: 'furthest' }),
    ...(command.has('Qr') && { select: 'random', seed: command.seed }),
    ...(command.has('Q7') && { order: 'depth-first' }),
  };
}

/** What is wrong with each of these options whose index is `count` or more. */
function strayIndexes(command: Command, keys: string[], noun: string, count: number): string[] {
  return command.given
    .filter(({ key, values }) => keys.includes(key) && Math.abs(values[0]) >= count)
    .map(({ key, values }) => `Option '${key}${values[0]}' names no ${noun}: they run from 0 to ${count - 1}.`);
}

/** Under `Qw`, an option for an axis that does not exist is left out with a warning. */
function checkAxes(command: Command, keys: string[], dimension: number, warn: Warn): void {
  for (const mistake of strayIndexes(command, keys, 'axis', dimension + command.liftedAxes)) {
    if (!command.has('Qw')) throw optionError(mistake);
    warn(mistake);
  }
}

function checkSize({ count, dimension }: FlatPoints, command: Command): void {
  const least = 2 - command.liftedAxes;
  const most = MAX_DIMENSION - command.liftedAxes;
  if (dimension < least || dimension > most) {
    throw inputError(`The dimension is ${dimension}. It must be from ${least} to ${most}.`);
  }
  const usable = command.has('QG') ? count - 1 : count;
  if (usable <= dimension) {
    throw inputError(
      `It takes ${dimension + 1} points in ${dimension}-d, not ${usable}. \`hull convex\` takes any number.`,
    );
  }
  const [stray] = strayIndexes(command, ['QG', 'QV'], 'point', count);
  if (stray) throw optionError(stray);
}

/** All the points but that of `QGn`, which looks at the hull and is no part of it. */
function subsetOf({ count }: FlatPoints, command: Command): Uint32Array {
  const viewer = command.point('QG')?.index;
  if (viewer === undefined) return new Uint32Array(count).map((_, i) => i);
  return new Uint32Array(count - 1).map((_, i) => (i < viewer ? i : i + 1));
}

function polytopeOf(sites: FlatPoints, axes: number[], command: Command): Polytope | undefined {
  const points = transform(command.lifted ? lift(sites, command.has('Qz')) : sites, axes, command);
  if (command.lifted) return liftedPolytope(sites, points, subsetOf(sites, command), command);
  return convexPolytope(points, {
    subset: command.has('QG') ? subsetOf(sites, command) : undefined,
    roundOff: command.exact ? undefined : roundOffOf(points),
    merging: mergingOf(command),
    triangulated: command.triangulated,
    engine: engineOptions(command, points),
  });
}

function flatError(dimension: number, { mode }: Command): QhullError {
  const own = mode === 'convex' ? '' : ` or \`hull ${mode}\``;
  const cause = `The input is flat: up to round-off it spans fewer than ${dimension} dimensions.`;
  const advice = `Drop an axis with 'Qbk:0Bk:0', or use \`hull convex\`${own}, where flat input has an answer.`;
  return inputError(`${cause} ${advice}`, STATUS.flat);
}

/** Computes what the command asks for. */
export function buildModel(input: Input, command: Command, warn: Warn): Model {
  const interior = command.mode === 'halfspace' ? interiorPoint(input, command, warn) : undefined;
  const whole = interior ? dualPoints(input.rows, interior) : input.rows;
  if (whole.count === 0) throw inputError('The input has no points.');
  checkAxes(command, ['Qb', 'QB'], whole.dimension, warn);
  const axes = keptAxes(command, whole.dimension);
  const sites = axes.length < whole.dimension ? projectPoints(whole, axes) : whole;
  checkSize(sites, command);
  checkAxes(command, ['Pd', 'PD'], sites.dimension, warn);
  // The options number the lifted axis after all those of the input, dropped or not.
  const polytope = polytopeOf(sites, [...axes, whole.dimension], command);
  if (!polytope) throw flatError(sites.dimension, command);
  if (!command.lifted && polytope.faces.count <= sites.dimension && command.has('C', 'A')) {
    throw inputError(
      `Merging leaves only ${polytope.faces.count} facets. Give 'Cn' a smaller value, or 'An' a larger one.`,
    );
  }
  return { polytope, interior: interior ? axes.map((axis) => interior[axis]) : [] };
}
