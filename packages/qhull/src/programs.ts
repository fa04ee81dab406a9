import { describe } from '@hull/geom/internal';
import { about } from './about';
import { compute } from './compute';
import { inputError, optionError, withStatus } from './error';
import type { Program } from './options/command';
import { wordsOf } from './options/parse';
import { rboxLines } from './rbox/rbox';
import { sourceOf } from './read/source';
import type { Lines } from './write/numbers';

/** What a program needs besides its input and Qhull's own options. */
export interface ProgramOptions {
  /** Receives each line that the program would print on standard error: warnings, and the summary of `s`. */
  readonly onMessage?: (line: string) => void;
}

const textOf = (lines: Lines): string => Array.from(lines, (line) => `${line}\n`).join('');

function wordsIn(flags: string): string[] {
  if (typeof flags === 'string') return wordsOf([flags]);
  throw optionError(`Qhull's options must be one string, such as 'Qt i', not ${describe(flags)}.`);
}

function refuseFile(option: string, file: string | undefined): void {
  if (file === undefined) return;
  throw optionError(`Option '${option}' names a file, and this function opens none. It takes text and returns text.`);
}

function run(program: Program, input: string | Uint8Array, flags: string, options: ProgramOptions = {}): string {
  const words = wordsIn(flags);
  if (typeof input !== 'string' && !(ArrayBuffer.isView(input) && input.BYTES_PER_ELEMENT === 1)) {
    throw inputError(`The input must be a string or a Uint8Array in Qhull's format, not ${describe(input)}.`);
  }
  const answer = about(program, words[0]);
  if (answer) return textOf(answer);
  try {
    return compute(program, words, {
      read(file) {
        refuseFile('TI', file);
        return sourceOf(input);
      },
      open(file) {
        refuseFile('TO', file);
        return textOf;
      },
      log: (line) => options.onMessage?.(line),
    });
  } catch (error) {
    throw withStatus(error);
  }
}

/** What `qhull` prints for this input and these options: a convex hull, or with `d`, `v` or `H` what reduces to one. */
export function qhull(input: string | Uint8Array, flags = '', options?: ProgramOptions): string {
  return run('qhull', input, flags, options);
}

/** What `qconvex` prints for this input and these options: a convex hull. */
export function qconvex(input: string | Uint8Array, flags = '', options?: ProgramOptions): string {
  return run('qconvex', input, flags, options);
}

/** What `qdelaunay` prints for this input and these options: a Delaunay triangulation. */
export function qdelaunay(input: string | Uint8Array, flags = '', options?: ProgramOptions): string {
  return run('qdelaunay', input, flags, options);
}

/** What `qvoronoi` prints for this input and these options: a Voronoi diagram. */
export function qvoronoi(input: string | Uint8Array, flags = '', options?: ProgramOptions): string {
  return run('qvoronoi', input, flags, options);
}

/** What `qhalf` prints for this input and these options: the intersection of halfspaces about a point. */
export function qhalf(input: string | Uint8Array, flags = '', options?: ProgramOptions): string {
  return run('qhalf', input, flags, options);
}

/** What `rbox` prints for these flags: points in Qhull's input format. */
export function rbox(flags: string): string {
  const words = wordsIn(flags);
  return textOf(about('rbox', words[0]) ?? rboxLines(words));
}
