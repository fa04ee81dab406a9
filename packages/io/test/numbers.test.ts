import { seededRandom } from '@hull/geom/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scaleDecimal } from '../src/read/text/scale';
import { scanNumber } from '../src/read/text/scan-number';
import { bytesOf } from './reading';

const row = new Float64Array(1);

function scan(text: string, mark = '.') {
  const bytes = bytesOf(`${text}\n`);
  const end = scanNumber(bytes, new DataView(bytes.buffer), 0, mark.charCodeAt(0), row, 0);
  return end === text.length ? row[0] : undefined;
}

const misread = (texts: string[]) => texts.filter((text) => !Object.is(scan(text), Number(text)));

const random = seededRandom(7);
const below = (limit: number) => Math.floor(random() * limit);
const digits = (count: number) => Array.from({ length: count }, () => below(10)).join('');

describe('numbers read from bytes', () => {
  it('round as Number does, for any digits, point and exponent', () => {
    const texts = Array.from({ length: 40_000 }, (_, i) => {
      const all = '0'.repeat(i % 7 === 0 ? below(20) : 0) + digits(1 + below(i % 5 === 0 ? 45 : 20));
      const point = below(all.length + 2);
      const body = point > all.length ? all : `${all.slice(0, point)}.${all.slice(point)}`;
      return ['', '-', '+'][below(3)] + body + ['', `e${below(700) - 360}`, `E+${below(30)}`][below(3)];
    });
    expect(misread(texts)).toEqual([]);
  });

  it('give back every double from its shortest and its 17-digit form', () => {
    const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
    const property = fc.property(doubles, (value) => misread([`${value}`, value.toPrecision(17)]).length === 0);
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });

  it('round rightly at and beside the midpoint of two doubles', () => {
    const texts = Array.from({ length: 1500 }, (_, i) => {
      const odd = 2n * (2n ** 52n + BigInt(below(2 ** 26)) * 2n ** 26n + BigInt(below(2 ** 26))) + 1n;
      const power = i % 2 ? below(24) - 12 : below(1800) - 950;
      const exact = power < 0 ? odd * 5n ** BigInt(-power) : odd << BigInt(power);
      return [17, 19, 25, 29, 31, 33, 2000].flatMap((length) => {
        const cut = Math.max(0, `${exact}`.length - length);
        return [-1n, 0n, 1n].map((step) => `${exact / 10n ** BigInt(cut) + step}e${Math.min(power, 0) + cut}`);
      });
    });
    expect(misread(texts.flat())).toEqual([]);
  });

  it('hold at the ends of the range', () => {
    const texts = '-0 0e999 4.9e-324 2.4703282292062327e-324 2.4703282292062328e-324 2.2250738585072011e-308';
    const large = '1.7976931348623158e308 1.7976931348623159e308 9007199254740993 1e23 1e99999999999 1e-99999999999';
    expect(
      misread([...`${texts} ${large}`.split(' '), `0.${'0'.repeat(400)}1e401`, `1${'0'.repeat(400)}e-400`]),
    ).toEqual([]);
  });

  it('need no string for fractions of up to 19 digits', () => {
    const undecided = Array.from({ length: 20_000 }, () =>
      scaleDecimal(1e15 + below(2 ** 26) * 2 ** 26 + below(2 ** 26), below(1000), 1000, -15 - below(20)),
    ).filter(Number.isNaN);
    expect(undecided).toEqual([]);
  });

  it("take a decimal comma and Fortran's exponent", () => {
    expect([scan('-1,25', ','), scan('1.5D+03'), scan('1,5d-320', ',')]).toEqual([-1.25, 1500, 1.5e-320]);
  });

  it.each(['', '-', '.', '+.', 'e5', '1e', '1e+', '1.2.3', '--1', '0x10', '1_000', 'NaN'])(
    'are not made of "%s"',
    (text) => {
      expect(scan(text)).toBeUndefined();
    },
  );
});
