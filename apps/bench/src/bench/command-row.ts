import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FlatPoints } from '@hull/geom';
import { wholeProcess } from '../contenders/whole-process';
import { figure } from '../markdown';
import { inBench } from '../paths';
import type { Shape } from '../workloads/shapes';
import type { Entry } from './race';
import { PATIENCE, type Row } from './session';
import { difference, verdict, versus } from './verdict';

const POINTS_PER_WRITE = 10_000;

/** Qhull's input format, with every digit that the doubles need. Copies make a large file without a long wait. */
function writeText(file: string, { coordinates, dimension, count }: FlatPoints, copies: number): void {
  const chunks: Buffer[] = [];
  for (let start = 0; start < coordinates.length; start += POINTS_PER_WRITE * dimension) {
    const chunk = coordinates.subarray(start, start + POINTS_PER_WRITE * dimension);
    chunks.push(Buffer.from(Array.from(chunk, (x, i) => `${x}${(i + 1) % dimension ? ' ' : '\n'}`).join('')));
  }
  const body = Buffer.concat(chunks);
  writeFileSync(file, `${dimension}\n${count * copies}\n`);
  for (let copy = 0; copy < copies; copy++) appendFileSync(file, body);
}

function entry([program, ...flags]: readonly string[], file: string): Entry {
  const hull = [process.execPath, inBench('../cli/dist/hull.js'), file, '--format', 'facets'];
  const contender = program === 'hull' ? wholeProcess([...hull, ...flags]) : wholeProcess([program, ...flags], file);
  return { start: async () => contender, limit: PATIENCE, fewestTurns: 3 };
}

/** A row that races two commands from start to exit, each reading the same text file and printing the facets. */
export function commandRow(
  name: string,
  title: string,
  shape: Shape,
  own: string,
  rival: string,
  target: number,
  copies = 1,
): Row {
  return {
    name,
    title: `${title}: \`${own}\` against \`${rival}\``,
    async measure(session) {
      const file = join(session.folder, 'input.txt');
      writeText(file, await shape(session.settings.scale), copies);
      const isOwnRival = rival.startsWith('hull');
      const commands = isOwnRival || session.settings.peers.includes('qhull') ? [own, rival] : [own];
      const [ours, ...others] = await session.race(commands.map((command) => entry(command.split(' '), file)));
      if (ours.kind !== 'finished') return session.fail(name, ours);
      const theirs = others.at(0);
      const Hull = figure(ours.median);
      if (!theirs) return { Hull };
      if (theirs.kind !== 'finished' && isOwnRival) return session.fail(name, theirs);
      if (theirs.kind === 'failed') session.notes.push(`\`${name}\`: \`${rival}\` failed: ${theirs.cause}`);

      const differs = theirs.kind === 'finished' && difference(ours.answer, theirs.answer);
      if (differs) session.notes.push(`† \`${name}\`: \`${rival}\` ${differs}.`);
      if (differs && isOwnRival) session.hasFault = true;
      const { cell, met } = versus(ours, theirs, target);
      return { Hull, Against: cell + (differs ? ' †' : ''), Target: `${target}×`, Met: verdict([met]) };
    },
  };
}
