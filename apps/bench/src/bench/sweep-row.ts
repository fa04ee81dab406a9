import type { SweepCase } from '../contests/sweep';
import { figure } from '../markdown';
import { scaled } from '../workloads/shapes';
import { raceContest } from './contest-row';
import type { Finish } from './race';
import { describeRival, ratioOf, reaches } from './ratio';
import type { Row, RowResult } from './row';

/** Leaves room for a logarithmic factor, and for a larger input's misses in the cache. */
const SLACK = 2;

/** Time may grow as the output does, or as the input if that grows more, since every point must be read. */
export function recordGrowth(small: Finish, large: Finish, inputGrowth: number, result: RowResult): void {
  const timeGrowth = large.warm / small.warm;
  const outputGrowth = Math.max(large.answer.pieces, 1) / Math.max(small.answer.pieces, 1);
  result.cells.Growth = `time ${figure(timeGrowth)}×, input ${figure(inputGrowth)}×, output ${figure(outputGrowth)}×`;
  result.judge('Time grows no faster than input or output', timeGrowth <= SLACK * Math.max(inputGrowth, outputGrowth));
}

/** A row that races Hull against Qhull at two sizes. Here Hull too is cut off at the limit, which is a missed floor. */
export function sweepRow({ name, title, counts, contests }: SweepCase): Row {
  return {
    name,
    title,
    async measure(session, result) {
      const { limit, scale } = session.settings;
      const finishes: Finish[] = [];
      for (const [i, contest] of contests.entries()) {
        const size = i === 0 ? 'Small' : 'Large';
        const [ours, theirs] = await raceContest(session, contest, limit);
        if (ours.kind === 'failed') return result.fail(ours);
        if (ours.kind === 'cut off') {
          result.cells[size] = `Hull was cut off${theirs?.kind === 'finished' ? `, Qhull ${figure(theirs.warm)}` : ''}`;
          return result.judge(`${size} within ${limit / 1000} s`, false);
        }
        finishes.push(ours);
        result.cells[size] = figure(ours.warm) + (theirs ? `, Qhull ${describeRival(ours, theirs)}` : '');
        result.noteFailure('Qhull', theirs);
        const { floor = 0 } = contest;
        result.judge(`${size} at least ${floor}× Qhull`, reaches(ratioOf(ours, theirs), floor));
      }
      recordGrowth(finishes[0], finishes[1], scaled(counts[1], scale) / scaled(counts[0], scale), result);
    },
  };
}
