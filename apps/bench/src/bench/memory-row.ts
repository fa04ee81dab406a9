import type { Task } from '../contenders/protocol';
import { figure } from '../markdown';
import type { Shape } from '../workloads/shapes';
import type { Finish } from './race';
import { PATIENCE, type Row } from './session';
import { difference, verdict } from './verdict';

/** A limit in bytes, or as a share of Qhull's peak and perhaps of its time. */
export type MemoryTarget = { bytes: number } | { share: number; sooner?: boolean };

const describe = ({ peakBytes, first }: Finish): string =>
  `${peakBytes ? figure(peakBytes / 1e6) : 'unknown'} MB in ${figure(first / 1000)} s`;

/** A row that makes one call in a fresh process and reads its peak memory. */
export function memoryRow(name: string, title: string, task: Task, shape: Shape, target: MemoryTarget): Row {
  return {
    name,
    title,
    async measure(session) {
      const problem = session.pose(task, await shape(session.settings.scale));
      const qhull = 'share' in target && session.settings.peers.includes('qhull') ? session.find('qhull') : undefined;
      const rivals = qhull && !(qhull instanceof Error) ? [session.theirs(qhull, problem, PATIENCE)] : [];
      const [ours, ...others] = await session.race([session.ours(problem), ...rivals], 0);
      if (ours.kind !== 'finished') return session.fail(name, ours);
      const isWithin = (limit: number | undefined): boolean | undefined =>
        limit && ours.peakBytes ? ours.peakBytes <= limit : undefined;
      const Hull = describe(ours);
      if ('bytes' in target)
        return { Hull, Target: `${target.bytes / 1e9} GB`, Met: verdict([isWithin(target.bytes)]) };

      const Target = `${100 * target.share}% of Qhull's memory${target.sooner ? ', in less time' : ''}`;
      const theirs = others.at(0);
      if (theirs?.kind !== 'finished') return { Hull, Qhull: theirs?.kind ?? (qhull ? 'missing' : ''), Target };
      const differs = difference(ours.answer, theirs.answer);
      if (differs) session.notes.push(`† \`${name}\`: Qhull ${differs}.`);
      const met = [
        isWithin(target.share * (theirs.peakBytes ?? 0)),
        ...(target.sooner ? [ours.first < theirs.first] : []),
      ];
      return { Hull, Qhull: describe(theirs) + (differs ? ' †' : ''), Target, Met: verdict(met) };
    },
  };
}
