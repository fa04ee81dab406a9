import { describe } from '@hull/geom/internal';
import type { Field } from '../columns/fields';
import { limitError, parseError } from '../faults';
import { MAX_COLUMNS, MAX_LINE_BYTES, MAX_NESTING } from '../limits';
import type { PointSink } from '../sink';
import { decodeText } from '../text/encoding';
import type { Property } from './records';
import { type Scalar, type ScalarType, scalarOf } from './scalars';

/** One value of an array's record. */
export interface Member extends Field, Property {
  /** For a string, its text. */
  readText?(view: DataView, offset: number): string;
}

/** A Python literal as NumPy writes it, with tuples as lists. */
export type Literal = string | number | Literal[];

export const damagedHeader = (): Error =>
  parseError('The .npy header is damaged or cut short. Save the array again with numpy.save.');

/** The string, list or tuple that the text starts with. */
export function parseLiteral(text: string): Literal {
  const open: Literal[][] = [[]];
  for (const [token] of text.matchAll(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\d+|[[\]()]/g)) {
    if (token === '[' || token === '(') {
      if (open.push([]) > MAX_NESTING) break;
      continue;
    }
    const isEnd = token === ']' || token === ')';
    const value = isEnd ? open.pop() : /^\d/.test(token) ? Number(token) : token.slice(1, -1);
    if (value === undefined || open.length === 0) break;
    if (open.length === 1) return value;
    open[open.length - 1].push(value);
  }
  throw damagedHeader();
}

function numberType(type: ScalarType, little: boolean, sink: PointSink): Scalar {
  const scalar = scalarOf(type, little);
  if (type !== 'i8' && type !== 'u8') return scalar;
  const read: Scalar['read'] = (view, offset) => {
    const value = scalar.read(view, offset);
    if (!Number.isSafeInteger(value)) sink.warn('Integers of 2^53 or more were rounded to the nearest double.');
    return value;
  };
  return { size: scalar.size, read };
}

/** A string is filled up with zeros: bytes for the kind S, and four-byte code points for U. */
function textReader(kind: string, length: number, little: boolean): Member['readText'] {
  return (view, offset) => {
    if (kind !== 'U') return decodeText(new Uint8Array(view.buffer, view.byteOffset + offset, length)).split('\0')[0];
    const codes = Array.from({ length }, (_, k) => Math.min(view.getUint32(offset + 4 * k, little), 0x10ffff));
    return codes
      .map((code) => String.fromCodePoint(code))
      .join('')
      .split('\0')[0];
  };
}

/** `code` is a byte order, a kind and a size, as in `<f8`. A date has its unit too, as in `<M8[ns]`. */
function memberOf(code: string, name: string | undefined, sink: PointSink): Member {
  const [, order, kind = '', digits = ''] = /^([<>|=]?)([a-zA-Z])(\d+)(?:\[\w+\])?$/.exec(code) ?? [];
  const little = order !== '>';
  if (/^(?:[iu][1248]|f[248])$/.test(kind + digits)) {
    const value = numberType((kind + digits) as ScalarType, little, sink);
    return { name, kind: 'number', isSingle: value.isSingle, value };
  }
  const size = Number(digits) * (kind === 'U' ? 4 : 1);
  if (name === undefined || kind === '' || kind === 'O' || size > MAX_LINE_BYTES) {
    throw parseError(`The array's type is ${describe(code)}. Save it as floats or integers of up to 64 bits.`);
  }
  // Padding, flags and dates are passed over. Other numbers count, so that they are not left out unseen.
  const value = { size, read: () => Number.NaN };
  if (/[USa]/.test(kind)) return { name, kind: 'text', value, readText: textReader(kind, Number(digits), little) };
  return { name, kind: /[fc]/.test(kind) ? 'number' : 'empty', value };
}

/** The values of one element of the type `descr`. Arrays and records within a record are named as in `position.0`. */
export function membersOf(descr: Literal, sink: PointSink, name?: string): Member[] {
  if (typeof descr === 'string') return [memberOf(descr, name, sink)];
  if (!Array.isArray(descr)) throw damagedHeader();
  const members: Member[] = [];
  for (const field of descr) {
    if (!Array.isArray(field)) throw damagedHeader();
    const [title, type, shape = []] = field;
    const path = [name, [title].flat().at(-1)].filter(Boolean).join('.');
    const count = [shape].flat().reduce((product: number, size) => product * Number(size), 1);
    for (let k = 0; k < count; k++) {
      if (members.push(...membersOf(type, sink, count > 1 ? `${path}.${k}` : path)) > MAX_COLUMNS || k > MAX_COLUMNS) {
        throw limitError(`The array's records have more than the limit of ${MAX_COLUMNS} values.`);
      }
    }
  }
  return members;
}
