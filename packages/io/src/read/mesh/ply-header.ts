import { describe } from '@hull/geom/internal';
import type { Property, Section } from '../binary/records';
import { type ScalarType, scalarOf } from '../binary/scalars';
import { checkCount, limitError, parseError } from '../faults';
import { HEAD_BYTES, MAX_COLUMNS } from '../limits';
import { findLineEnd, LINE_FEED, RETURN } from '../text/ascii';
import { decodeText } from '../text/encoding';

export interface PlySection extends Section {
  readonly properties: (Property & { readonly name: string })[];
}

export interface PlyHeader {
  readonly ascii: boolean;
  readonly sections: readonly PlySection[];
  /** The header's size, in bytes and in lines. */
  readonly length: number;
  readonly lines: number;
}

const TYPES: readonly (readonly [ScalarType, ...names: string[]])[] = [
  ['i1', 'char', 'int8'],
  ['u1', 'uchar', 'uint8'],
  ['i2', 'short', 'int16'],
  ['u2', 'ushort', 'uint16'],
  ['i4', 'int', 'int32'],
  ['u4', 'uint', 'uint32'],
  ['i8', 'int64'],
  ['u8', 'uint64'],
  ['f4', 'float', 'float32'],
  ['f8', 'double', 'float64'],
];

/** Some writers leave a comment without its keyword, so only a line that starts like this is a fault. */
const NO_COMMENT = /^(?:format$|elem|prop|end_|[\d.+-]|\p{Cc})/iu;

const typeNamed = (word: string): ScalarType | undefined => TYPES.find(([, ...names]) => names.includes(word))?.[0];

/** The words are a type and a name. For a list, `list` and the type of its length come before those. */
function parseProperty(words: readonly string[], little: boolean): PlySection['properties'][number] | undefined {
  const isList = words[0] === 'list';
  const [typeName, ...nameWords] = words.slice(isList ? 2 : 0);
  const type = typeNamed(typeName);
  const lengthType = isList ? typeNamed(words[1]) : undefined;
  if (!type || nameWords.length === 0 || (isList && (!lengthType || lengthType.startsWith('f')))) return undefined;
  return {
    name: nameWords.join(' '),
    value: scalarOf(type, little),
    length: lengthType && scalarOf(lengthType, little),
  };
}

export function parsePlyHeader(head: Uint8Array): PlyHeader {
  const sections: PlySection[] = [];
  let encoding = '';
  let hasPoints = false;
  // Where lines end in a lone carriage return, a line feed after the last one is the first byte of binary data.
  const firstEnd = findLineEnd(head, 0);
  const hasLoneReturns = head[firstEnd] === RETURN && head[firstEnd + 1] !== LINE_FEED;
  for (let start = 0, line = 1; start < head.length; line++) {
    const end = findLineEnd(head, start);
    const text = decodeText(head.subarray(start, end)).trim();
    const [keyword, ...words] = text.split(/\s+/);
    const isPair = head[end] === RETURN && head[end + 1] === LINE_FEED && !(hasLoneReturns && keyword === 'end_header');
    start = Math.min(end + (isPair ? 2 : 1), head.length);
    const property =
      keyword === 'property' && encoding ? parseProperty(words, encoding !== 'binary_big_endian') : undefined;
    const last = sections.at(-1);

    if (keyword === 'end_header' && encoding)
      return { ascii: encoding === 'ascii', sections, length: start, lines: line };
    if (keyword === 'format' && /^(?:ascii|binary_(?:little|big)_endian)$/.test(words[0])) {
      encoding = words[0];
    } else if (keyword === 'element' && words.length === 2 && /^\d+$/.test(words[1])) {
      const isPoints: boolean = /^(?:vertex|vertices|points?)$/i.test(words[0]) && !hasPoints;
      hasPoints ||= isPoints;
      const name = isPoints ? 'vertices' : `${describe(words[0])} elements`;
      sections.push({ name, count: checkCount(Number(words[1]), name, `Line ${line}`), properties: [], isPoints });
    } else if (property && last) {
      if (last.properties.push(property) > MAX_COLUMNS)
        throw limitError(`Line ${line} passes the limit of ${MAX_COLUMNS} properties.`);
    } else if (NO_COMMENT.test(keyword)) {
      throw parseError(`Line ${line}, ${describe(text)}, does not belong at that place in a PLY header. Correct it.`);
    }
  }
  throw parseError(
    `The PLY header has no 'end_header' in the first ${HEAD_BYTES >> 20} MiB. Get a whole copy of the file.`,
  );
}
