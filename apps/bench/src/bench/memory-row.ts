import { scriptDriver } from '../contenders/peers';
import { driverArguments, PATIENCE, type Task } from '../contenders/protocol';
import { figure } from '../markdown';
import type { Shape } from '../workloads/shapes';
import { difference } from './difference';
import type { Finish } from './race';
import type { Row } from './row';

/** A limit in bytes, or as a share of Qhull's peak. With `sooner`, Hull must also take less time than Qhull. */
export type MemoryLimit = { bytes: number } | { share: number; sooner?: boolean };

const describe = ({ peakBytes, first }: Finish): string =>
  `${peakBytes ? figure(peakBytes / 1e6) : 'unknown'} MB in ${figure(first / 1000)} s`;

function isWithin({ peakBytes }: Finish, bytes: number | undefined): boolean | undefined {
  return peakBytes && bytes ? peakBytes <= bytes : undefined;
}

/** A row that makes one call in a fresh process and reads its peak memory. */
export function memoryRow(name: string, title: string, task: Task, shape: Shape, most: MemoryLimit): Row {
  return {
    name,
    title,
    async measure(session, result) {
      const problem = driverArguments(task, await shape(session.settings.scale));
      const entries = [{ ...session.ours([...scriptDriver('hull'), ...problem]), fewestTurns: 0 }];
      const qhull = 'share' in most && session.find('qhull');
      if (qhull) entries.push({ ...session.theirs([...qhull.command, ...problem]), limit: PATIENCE });
      const [ours, ...others] = await session.race(entries, 0);
      if (ours.kind !== 'finished') return result.fail(ours);
      result.cells.Hull = describe(ours);
      if ('bytes' in most) return result.judge(`At most ${most.bytes / 1e9} GB`, isWithin(ours, most.bytes));

      const floor = `At most ${100 * most.share}% of Qhull's memory`;
      const theirs = others.at(0);
      result.noteFailure('Qhull', theirs);
      if (theirs?.kind !== 'finished') return result.judge(floor, undefined);
      const differs = difference(ours.answer, theirs.answer);
      if (differs) result.notes.push(`† Qhull ${differs}.`);
      result.cells.Rival = 'Qhull';
      result.cells['Its result'] = describe(theirs) + (differs ? ' †' : '');
      result.judge(floor, isWithin(ours, most.share * (theirs.peakBytes ?? 0)));
      if (most.sooner) result.judge('Sooner than Qhull', ours.first < theirs.first);
    },
  };
}
