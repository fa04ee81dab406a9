import { describe, expect, it } from 'vitest';
import { Command } from '../src/options/command';
import { readInput } from '../src/read/input';
import { sourceOf } from '../src/read/source';

const read = (text: string, ...words: string[]) => readInput(sourceOf(text), new Command('qhull', words), () => {});

// Over a megabyte of text, so that it comes in several pieces.
const COUNT = 25_000;
const numbers = Float64Array.from({ length: 3 * COUNT }, (_, i) => Math.sin(i + 1) * 10 ** ((i % 23) - 11));
const rows = Array.from({ length: COUNT }, (_, i) => numbers.subarray(3 * i, 3 * i + 3).join(' '));
const firstWrong = (found: Float64Array) => numbers.findIndex((x, i) => x !== found[i]);

describe('input of several pieces', () => {
  it.each([
    ['a row to a line', rows.join('\n')],
    ['carriage returns', `${rows.join(' \r\n')}\r\n`],
    ['all rows on one line', rows.join(' ')],
    ['a number to a line', numbers.join('\n')],
    ['lines that start within a row', numbers.join(' ').replace(/ (\S+ \S+ \S+)/g, '\n$1')],
    ['comments here and there', rows.map((row, i) => (i % 997 ? row : `${row},5 7\n# 1 2 3\n`)).join('\n')],
  ])('is read to the last bit with %s', (_, body) => {
    expect(firstWrong(read(`3\n${COUNT}\n${body}`).rows.coordinates)).toBe(-1);
  });

  it('has its faults reported by line, and its surplus counted', () => {
    expect(() => read(`3\n${COUNT}\n${rows.with(24_000, '1 1e999 1').join('\n')}`)).toThrow("Line 24003 has '1e999'");
    expect(() => read(`3\n1000\n${rows.join('\n')}`)).toThrow(`but there are ${COUNT}.`);
  });

  it('may be halfspaces after an interior point', () => {
    const { interior, rows: halfspaces } = read(`2 1\n7 8\n3\n${COUNT}\n${rows.join('\n')}`, 'H');
    expect([interior, firstWrong(halfspaces.coordinates)]).toEqual([[7, 8], -1]);
  });
});
