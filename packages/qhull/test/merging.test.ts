import { describe, expect, it } from 'vitest';
import { qconvex, qhull, rbox } from '../src';
import { hasQhull, rowsOf, theirs } from './programs';

const facetCount = (summary: string) => rowsOf(summary)[0][6];

it.skipIf(!hasQhull).each([
  ['1000 s', 'C-0.01'],
  ['1000 s', 'C0.01'],
  ['1000 s', 'C0.001'],
  ['1000 s', 'A0.99'],
  ['1000 s', 'A-0.99'],
  ['2000', 'C0.01'],
  ['2000', 'C-0.01'],
  ['1000 s D2', 'C-0.01'],
  ['1000 s D2', 'A0.99'],
  ['150 s D4', 'C0.01'],
  ['150 s D4', 'C-0.01'],
  ['150 s D4', 'A0.95'],
  ['300 D2', 'd C0.001'],
])("leaves of rbox %s under %s within 30 percent of Qhull's count of facets (needs qhull-bin)", (recipe, flags) => {
  const points = theirs(`rbox ${recipe}`).stdout;
  const ratio = facetCount(qhull(points, `${flags} Fs`)) / facetCount(theirs(`qhull ${flags} Fs`, points).stdout);
  expect(Math.abs(ratio - 1)).toBeLessThan(0.3);
});

describe.each(['C0.01', 'C-0.01', 'C0.05', 'A0.95', 'A-0.99'])('a hull merged by %s', (flags) => {
  const inputs = ['400 s t1', '1000 t2', '300 s W0.1 t3', '200 L2 t4', '40 r s Z1 G0.2'].map(rbox);

  it('is a closed surface of polygons', () => {
    for (const input of inputs) {
      const polygons = rowsOf(qconvex(input, `${flags} i`)).slice(1);
      const edges = polygons.flatMap((polygon) => polygon.map((from, k) => [from, polygon[(k + 1) % polygon.length]]));
      const names = new Set(edges.map(String));
      expect(names.size).toBe(edges.length);
      expect(edges.filter(([from, to]) => !names.has(`${to},${from}`))).toEqual([]);
      expect(new Set(polygons.flat()).size - edges.length / 2 + polygons.length).toBe(2);
    }
  });

  it('has every point below its outer planes', () => {
    for (const input of inputs) {
      const points = rowsOf(input).slice(2);
      const planes = rowsOf(qconvex(input, `${flags} Fo`)).slice(2);
      expect(planes.filter(([a, b, c, d]) => points.some(([x, y, z]) => a * x + b * y + c * z + d > 0))).toEqual([]);
    }
  });
});

it.each([1e-200, 1e200])('merges a sphere of size %d about as far as one of size 1', (size) => {
  const count = (radius: number) => facetCount(qconvex(rbox(`300 s t1 B${radius}`), `C${0.02 * radius} Fs`));
  expect(Math.abs(count(size) / count(1) - 1)).toBeLessThan(0.15);
});
