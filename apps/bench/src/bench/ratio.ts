import { figure } from '../markdown';
import type { Finish, Outcome, Times } from './race';

/** A rival's time over Hull's. If the rival was cut off, this is only a lower bound. */
export interface Ratio {
  readonly value: number;
  readonly isBound: boolean;
}

/** The ratio for one kind of call, unless the rival failed or did not run. */
export function ratioOf(ours: Finish, theirs: Outcome | undefined, call: keyof Times = 'warm'): Ratio | undefined {
  if (theirs?.kind === 'finished') return { value: theirs[call] / ours[call], isBound: false };
  return theirs?.kind === 'cut off' ? { value: theirs.limit / ours[call], isBound: true } : undefined;
}

export const describeRatio = ({ value, isBound }: Ratio): string => `${isBound ? '> ' : ''}${figure(value)}×`;

/** Whether a ratio reaches a floor, or undefined if the measurement cannot tell. */
export function reaches(ratio: Ratio | undefined, floor: number): boolean | undefined {
  if (!ratio || (ratio.isBound && ratio.value < floor)) return undefined;
  return ratio.value >= floor;
}

/** A rival's warm time and its ratio to Hull's, as a table's cell. */
export function describeRival(ours: Finish, theirs: Outcome): string {
  const ratio = ratioOf(ours, theirs);
  const time = theirs.kind === 'finished' ? figure(theirs.warm) : theirs.kind;
  return ratio ? `${time} (${describeRatio(ratio)})` : time;
}
