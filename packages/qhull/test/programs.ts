import { spawnSync } from 'node:child_process';
import { sourceOf } from '../src/read/source';
import { runProgram } from '../src/run';

interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

export const hasQhull = !spawnSync('qhull', ['-V']).error;

/** Runs one of our programs in process. Files are read from and written to `files`. */
export async function ours(command: string, input = '', files: Record<string, string> = {}): Promise<Outcome> {
  const [program, ...args] = command.trim().split(/ +/);
  const outcome = { status: 0, stdout: '', stderr: '' };
  outcome.status = await runProgram(program as 'qhull', args, {
    read: (file) => sourceOf(file === undefined ? input : files[file]),
    open: (file) => async (lines) => {
      const text = Array.from(lines, (line) => `${line}\n`).join('');
      if (file === undefined) outcome.stdout += text;
      else files[file] = text;
    },
    log(line) {
      outcome.stderr += `${line}\n`;
    },
  });
  return outcome;
}

/** Runs the installed Qhull. */
export function theirs(command: string, input?: string): Outcome {
  const [program, ...args] = command.trim().split(/ +/);
  const { status, stdout, stderr } = spawnSync(program, args, { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return { status: status ?? -1, stdout, stderr };
}

/** Runs `a | b | c` on our programs, and stops at the first that fails. */
export async function pipeline(commands: string, input = ''): Promise<Outcome> {
  let outcome: Outcome = { status: 0, stdout: input, stderr: '' };
  for (const command of commands.split('|')) if (outcome.status === 0) outcome = await ours(command, outcome.stdout);
  return outcome;
}

/** The numbers of each line. */
export const rowsOf = (text: string): number[][] =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
