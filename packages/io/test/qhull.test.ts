import { readPoints } from '@hull/io';
import { describe, expect, it } from 'vitest';
import { fault, rows, table } from './reading';

describe("Qhull's text", () => {
  it.each([
    ["rbox's comment", '2 rbox 3 D2 t7\n3\n0 1\n2 3\n4 5\n', '0 1, 2 3, 4 5'],
    ['no comment', '2\n3\n0 1\n2 3\n4 5', '0 1, 2 3, 4 5'],
    ['the count first', '3\n2\n0 1\n2 3\n4 5\n', '0 1, 2 3, 4 5'],
    ['fewer points than dimensions', '3\n2\n0 1 2\n3 4 5\n', '0 1 2, 3 4 5'],
    ['the count first, and smaller', '2\n3\n0 1 2\n3 4 5\n', '0 1 2, 3 4 5'],
    ['the header on one line', '3 2\n0 1 2\n3 4 5\n', '0 1 2, 3 4 5'],
    ['free line breaks', '2\n3 0\n1 2 3\n4\n5\n', '0 1, 2 3, 4 5'],
    ['comments', 'my points\n2 # dimension\n3 points\n0 1 first\n# none\n2 3\nthe last:\n4 5\n', '0 1, 2 3, 4 5'],
    ['one dimension', '1 rbox 2 D1\n2\n7\n8\n', '7, 8'],
    ['one point', '3\n1\n0 1 2\n', '0 1 2'],
    ['decimal commas', '2\n3\n0,5 1\n2 3,25\n4 5\n', '0.5 1, 2 3.25, 4 5'],
  ])('is read with %s', (_, text, points) => {
    expect(rows(text)).toEqual(table(points));
  });

  it('may declare no points', () => {
    expect(readPoints('3\n0\n')).toMatchObject({ format: 'qhull', dimension: 3, coordinates: new Float64Array(0) });
  });

  it.each([
    ['1\n2\n4\n8\n16\n', 5],
    ['3\n1\n4\n1\n5\n9\n', 6],
    ['2 3\n4 5\n6 7\n', 3],
    ['3 2 0\n1 2 3\n4 5 6\n', 3],
    ['4 1\n2 2\n3 3\n', 3],
    ['0 0\n1 0\n0 1\n', 3],
    ['2 2 a\n3 3 b\n4 4 c\n', 3],
    ['x y\n2 2\n0 0\n1 1\n', 3],
    ['2\n0\nO 0 0 0\nH 0 1 0\n', 2],
    ['2.0 2\n0 0\n1 1\n', 3],
  ])('is not seen in the plain columns %j', (text, count) => {
    expect(rows(text)).toHaveLength(count);
  });

  it.each(['2 3\n0 0\n1 0\n0 1\n', '1\n3\n5\n7\n9\n'])('is taken with a warning where %j could be either', (text) => {
    expect(readPoints(text)).toMatchObject({ format: 'qhull', warnings: [expect.stringContaining("'format'")] });
    expect(readPoints(text, { format: 'qhull' }).warnings).toEqual([]);
    expect(rows(text, { format: 'columns' }).flat()).toEqual(text.trim().split(/\s/).map(Number));
  });

  it('is not silently read as columns when a long file has a fitting count', () => {
    expect(readPoints(`2 300\n${'4 5\n'.repeat(300)}`)).toMatchObject({
      format: 'qhull',
      warnings: [expect.any(String)],
    });
    expect(fault(`2 90000\n${'400000 500000\n'.repeat(90_000)}`)).toMatch(/Line 1 .*'format'/);
    expect(rows(`2 300\n${'4 5\n'.repeat(301)}`)).toHaveLength(302);
  });

  it.each([
    ['too few points', '2\n4\n0 1\n2 3\n', /Line 2 declares 4 points.*after 2 points/],
    ['too few points below a header on one line', '2 9\n0.1 1.1\n2.1 3.1\n4.1 5.1\n', /Line 1 declares 9 points/],
    ['too many points', '2\n2\n0 1\n2 3\n4 5\n', /line 5 goes on/],
    ['a missing coordinate', '3\n3\n0 1 2\n3 4\n5 6 7\n', /Line 4 is the first that ends inside/],
    ['NaN', '2\n2\n0 1\nnan 3\n', /Line 4 has 'nan'/],
    ['a damaged number', '2\n2\n0 1\n2x 3\n', /Line 4 has '2x'/],
    ['a count of 1e12', '3\n1000000000000\n0 1 2\n', /LIMIT_EXCEEDED: Line 2/],
    ['a huge dimension', '1000\n1000\n0 1 2\n', /LIMIT_EXCEEDED: Line 1/],
  ])('is refused for %s', (_, text, message) => {
    expect(fault(text)).toMatch(message);
  });

  it('skips invalid points and picks columns when told to', () => {
    expect(rows('3\n3\n0 1 2\n3 inf 5\n6 7 8\n', { skipInvalid: true, columns: [3, 2] })).toEqual(table('2 1, 8 7'));
  });
});
