export type Lines = Iterable<string>;

const withoutZeros = (digits: string): string => (digits.includes('.') ? digits.replace(/\.?0*$/, '') : digits);

/** C's `%.{precision}g`, except that -0 is 0. */
export function general(value: number, precision: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  if (value === 0) return '0';
  const plain = value.toPrecision(precision);
  if (Math.abs(value) >= 1e-4 && !plain.includes('e')) return withoutZeros(plain);
  const [digits, exponent] = value.toExponential(precision - 1).split('e');
  // A value just below 1e-4 has been rounded up to it.
  if (exponent === '-4') return withoutZeros(plain);
  return `${withoutZeros(digits)}e${exponent[0]}${exponent.slice(1).padStart(2, '0')}`;
}

/** C's `%.{decimals}f`. */
export function fixed(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return general(value, 1);
  // From 1e21 on, `toFixed` gives an exponent.
  return Math.abs(value) < 1e21 ? value.toFixed(decimals) : `${BigInt(value)}.${'0'.repeat(decimals)}`;
}

/** A real as Qhull prints it: 16 digits in at least 6 columns. */
export const real = (value: number): string => general(value, 16).padStart(6);

/** A row of reals. Like Qhull's, it ends in a space. */
export function reals(values: ArrayLike<number>): string {
  let line = '';
  for (let k = 0; k < values.length; k++) line += `${real(values[k])} `;
  return line;
}

/** A list of indexes after its length. */
export const counted = (indexes: readonly number[]): string => [indexes.length, ...indexes].join(' ');

/** The number of items, and then a line for each. */
export function* listing<Item>(items: readonly Item[], line: (item: Item) => string): Lines {
  yield `${items.length}`;
  for (const item of items) yield line(item);
}

/** The coordinate that Qhull prints for a vertex at infinity. */
export const INFINITE = -10.101;
