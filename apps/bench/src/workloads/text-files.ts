import { execFileSync } from 'node:child_process';
import { appendFileSync, closeSync, openSync } from 'node:fs';
import { scratchFile } from '../scratch';
import { type Shape, scaled } from './shapes';

/** Writes points in Qhull's input format, and returns the file's path. */
export type TextFile = (scale: number) => Promise<string>;

const POINTS_PER_CHUNK = 10_000;

/** The output of Qhull's `rbox`. */
export function rbox(count: number, ...flags: string[]): TextFile {
  return async (scale) => {
    const file = scratchFile('');
    const output = openSync(file, 'w');
    execFileSync('rbox', [String(scaled(count, scale)), ...flags], { stdio: ['ignore', output, 'pipe'] });
    closeSync(output);
    return file;
  };
}

/** A shape's points with every digit, several times over. Copies make a large file without a long wait. */
export function copiesOf(shape: Shape, copies: number): TextFile {
  return async (scale) => {
    const { coordinates, dimension, count } = await shape(scale);
    const chunks: Buffer[] = [];
    for (let start = 0; start < coordinates.length; start += POINTS_PER_CHUNK * dimension) {
      const chunk = coordinates.subarray(start, start + POINTS_PER_CHUNK * dimension);
      chunks.push(Buffer.from(Array.from(chunk, (x, i) => `${x}${(i + 1) % dimension ? ' ' : '\n'}`).join('')));
    }
    const body = Buffer.concat(chunks);
    const file = scratchFile(`${dimension}\n${count * copies}\n`);
    for (let copy = 0; copy < copies; copy++) appendFileSync(file, body);
    return file;
  };
}
