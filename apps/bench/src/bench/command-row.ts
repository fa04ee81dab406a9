import { PATIENCE } from '../contenders/protocol';
import { wholeProcess } from '../contenders/whole-process';
import { figure } from '../markdown';
import { inBench } from '../paths';
import type { TextFile } from '../workloads/text-files';
import { difference } from './difference';
import type { Entry } from './race';
import { describeRival, ratioOf, reaches } from './ratio';
import type { Row } from './row';

export interface CommandPair {
  readonly name: string;
  readonly title: string;
  readonly input: TextFile;
  /** A `hull` command. The word FILE stands for the input's path; without it, the file is the standard input. */
  readonly own: string;
  /** Another `hull` command, or a `qconvex` command. */
  readonly rival: string;
  readonly floor: number;
  /** The fewest runs of each command after its first. */
  readonly fewestTurns: number;
}

function entryOf(command: string, file: string, fewestTurns: number): Entry {
  const [program, ...args] = command.split(' ').map((word) => (word === 'FILE' ? file : word));
  const start = program === 'hull' ? [process.execPath, inBench('../cli/dist/hull.js')] : [program];
  const contender = wholeProcess([...start, ...args], args.includes(file) ? undefined : file);
  return { start: async () => contender, limit: PATIENCE, fewestTurns };
}

/** A row that races two commands from start to exit, each reading the same text file and printing the facets. */
export function commandRow({ name, title, input, own, rival, floor, fewestTurns }: CommandPair): Row {
  return {
    name,
    title: `${title}: \`${own}\``,
    async measure(session, result) {
      const isOwnRival = rival.startsWith('hull');
      const label = `\`${rival}\``;
      const demand = `At least ${floor}× ${label}`;
      if (!isOwnRival && !session.find('qconvex')) {
        result.notes.push("Not run, because it needs Qhull's `rbox` and `qconvex`.");
        return result.judge(demand, undefined);
      }
      const file = await input(session.settings.scale);
      const [ours, theirs] = await session.race([own, rival].map((command) => entryOf(command, file, fewestTurns)));
      if (ours.kind !== 'finished') return result.fail(ours);
      if (theirs.kind !== 'finished' && isOwnRival) return result.fail(theirs);
      result.noteFailure(label, theirs);

      const differs = theirs.kind === 'finished' && difference(ours.answer, theirs.answer);
      if (differs) result.notes.push(`† ${label} ${differs}.`);
      if (differs && isOwnRival) result.hasFault = true;
      result.cells.Hull = figure(ours.warm);
      result.cells.Rival = label;
      result.cells['Its result'] = describeRival(ours, theirs) + (differs ? ' †' : '');
      result.judge(demand, reaches(ratioOf(ours, theirs), floor));
    },
  };
}
