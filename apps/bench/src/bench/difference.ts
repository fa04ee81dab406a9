import type { Answer } from '../contenders/protocol';
import { figure } from '../markdown';

/** How a rival's answer differs from ours, if it does. With `ties`, many answers are right and only points count. */
export function difference(ours: Answer, theirs: Answer, ties = false): string | undefined {
  if (theirs.points !== ours.points) return `has ${figure(theirs.points)} vertices to Hull's ${figure(ours.points)}`;
  if (ties) return undefined;
  if (theirs.pieces !== ours.pieces) return `has ${figure(theirs.pieces)} pieces to Hull's ${figure(ours.pieces)}`;
  return theirs.checksum === ours.checksum ? undefined : 'has the same counts as Hull, but other vertices';
}
