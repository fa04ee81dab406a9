import { seededRandom } from '@hull/geom/internal';
import { expect, it, vi } from 'vitest';
import { readPoints } from '../src';
import { PointSink } from '../src/read/sink';

const random = seededRandom(3);
const below = (limit) => Math.floor(random() * limit);
const digits = (count) => Array.from({ length: count }, () => below(10)).join('');

function anyNumber() {
  const all = '0'.repeat(below(9) ? 0 : below(20)) + digits(1 + below(below(200) ? 19 : 30));
  const point = below(all.length + 2);
  const body = point > all.length ? all : `${all.slice(0, point)}.${all.slice(point)}`;
  return ['', '-', '+'][below(3)] + body + ['', `e${below(60) - 30}`, `E+0${below(below(200) ? 30 : 200)}`][below(3)];
}

/** At, or a last digit away from, the midpoint of two doubles. */
function nearTie() {
  const odd = 2n * (2n ** 52n + BigInt(below(2 ** 26)) * 2n ** 26n + BigInt(below(2 ** 26))) + 1n;
  const power = below(60) - 30;
  const exact = power < 0 ? odd * 5n ** BigInt(-power) : odd << BigInt(power);
  const cut = Math.max(0, `${exact}`.length - 19);
  return `${exact / 10n ** BigInt(cut) + BigInt(below(3) - 1)}e${Math.min(power, 0) + cut}`;
}

const ROWS = Array.from({ length: 20_000 }, (_, i) => [
  anyNumber(),
  `${random() - 0.5}`,
  i % 9 ? anyNumber() : nearTie(),
]);
const lines = (delimiter, end = '\n') => ROWS.map((row) => row.join(delimiter) + end).join('');

it.each([
  ['Qhull text', `3\n${ROWS.length}\n${lines(' ')}`, {}],
  ['padded columns', lines(' \t ', ' \r\n'), {}],
  ['CSV', `x,y,z\n${lines(', ')}`, {}],
  ['TSV', `x\ty\tz\n${lines('\t')}`, {}],
  ['decimal commas', `x;y;z\n${lines(';').replaceAll('.', ',')}`, { decimal: ',' }],
])('reads most of a large file of %s in bulk, rounding as Number does', (_, text, options) => {
  const bulk = vi.spyOn(PointSink.prototype, 'addRows');
  const { coordinates } = readPoints(text, options);
  const inBulk = bulk.mock.calls.reduce((sum, [rows]) => sum + rows.length, 0);
  bulk.mockRestore();
  expect(ROWS.flat().filter((number, i) => !Object.is(coordinates[i], Number(number)))).toEqual([]);
  expect(coordinates.length).toBe(3 * ROWS.length);
  expect(inBulk).toBeGreaterThan(coordinates.length / 2);
});

it('picks columns from rows read in bulk', () => {
  const { coordinates } = readPoints(`a,b,c\n${lines(',')}`, { columns: ['c', 'a'] });
  expect(Array.from(coordinates.slice(-2))).toEqual([Number(ROWS.at(-1)[2]), Number(ROWS.at(-1)[0])]);
});

it.each(['1,2', '1,2,3,4', '1,.,3', '1,-,3', '1,2e,3', '1,2.3.4,5', '1,2 3,4', '1,,3', '1,2,1e999'])(
  'names the line of %s deep in a large file',
  (row) => {
    expect(() => readPoints(`x,y,z\n${lines(',')}${row}\n${lines(',')}`)).toThrow(`Line ${ROWS.length + 2} `);
  },
);

it('notices a large Qhull file that goes on past its count', () => {
  expect(() => readPoints(`3\n15000\n${lines(' ')}`, { format: 'qhull' })).toThrow(/line 15003 goes on past/);
});
