import { convexHull } from '@hull/core';
import { readPoints } from '@hull/io';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { splitCells } from '../src/read/table/cells';
import { table } from './reading';
import { text } from './writing';

const cell = fc.string({ unit: fc.constantFrom(...'a1é ",;\t\n') });

describe('quoted cells', () => {
  it('are read as Papa Parse writes them', () => {
    const row = fc.array(cell, { minLength: 1 });
    const property = fc.property(row, fc.constantFrom(...',;\t'), fc.boolean(), (cells, delimiter, quotes) => {
      const record = Papa.unparse([cells], { delimiter, quotes });
      expect(splitCells(record, delimiter)).toEqual(cells.map((each) => each.trim()));
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('are written as Papa Parse reads them', () => {
    const segment = convexHull(table('0, 1'));
    const property = fc.property(cell, cell, (first, second) => {
      const labels = [`a${first}`, `b${second}`];
      const { data } = Papa.parse(text(segment, 'csv', { labels }), { header: true, skipEmptyLines: true });
      expect(data.map(({ label }) => label)).toEqual(labels);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('may be padded, and may follow a cell with a mark for inches', () => {
    const data = readPoints('name, place, x, y\n5" pipe, "Rome, Italy" , 1, 2\n', { labels: 'place' });
    expect(data).toMatchObject({ labels: ['Rome, Italy'], coordinates: new Float64Array([1, 2]) });
  });

  it('keep the blanks beside a quote and a delimiter within them', () => {
    expect(splitCells('"a, ""b"", c",1', ',')).toEqual(['a, "b", c', '1']);
  });
});
