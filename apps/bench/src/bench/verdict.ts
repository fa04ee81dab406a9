import type { Answer } from '../contenders/protocol';
import { figure } from '../markdown';
import type { Finish, Outcome } from './race';

/** Undefined stands for a target that could not be judged. */
export function verdict(targets: readonly (boolean | undefined)[]): string {
  if (targets.includes(false)) return '**no**';
  if (!targets.includes(true)) return '';
  return targets.includes(undefined) ? 'in part' : 'yes';
}

/** A rival's time and its ratio to ours, and whether that ratio reaches the target. */
export function versus(ours: Finish, theirs: Outcome, target = 0): { cell: string; met: boolean | undefined } {
  if (theirs.kind === 'failed') return { cell: 'failed', met: undefined };
  const isBound = theirs.kind === 'cut off';
  const time = isBound ? theirs.limit : theirs.median;
  const ratio = time / ours.median;
  const cell = isBound ? `cut off (> ${figure(ratio)}×)` : `${figure(time)} (${figure(ratio)}×)`;
  return { cell, met: isBound && ratio < target ? undefined : ratio >= target };
}

/** How a rival's answer differs from ours, if it does. With `ties`, many answers are right and only points count. */
export function difference(ours: Answer, theirs: Answer, ties = false): string | undefined {
  if (theirs.points !== ours.points) return `has ${figure(theirs.points)} vertices to Hull's ${figure(ours.points)}`;
  if (ties) return undefined;
  if (theirs.pieces !== ours.pieces) return `has ${figure(theirs.pieces)} pieces to Hull's ${figure(ours.pieces)}`;
  return theirs.checksum === ours.checksum ? undefined : 'has the same counts as Hull, but other vertices';
}
