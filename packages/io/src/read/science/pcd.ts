import { RecordReader } from '../binary/records';
import { type ScalarType, scalarOf } from '../binary/scalars';
import { chooseColumns } from '../columns/choose';
import { checkCount, parseError } from '../faults';
import type { FormatReader } from '../format-reader';
import { MAX_COLUMNS } from '../limits';
import type { PointSink } from '../sink';
import { latin1 } from '../text/ascii';
import { addOrLeaveOut, compressedReader, PcdReader, type Slot } from './pcd-body';

export const PCD_START =
  /^(?:VERSION\s+[\d.]+\s+)?(?:FIELDS|COLUMNS)\s+\w[^\r\n]*(?:$|[\r\n]+(?:SIZE|TYPE|POINTS|\w{0,5}$))/;

const damaged = (): Error =>
  parseError('The PCD header is damaged or cut short: it needs FIELDS, SIZE, TYPE, POINTS and DATA.');

function slotsOf(entry: (keyword: string) => string[]): Slot[] {
  const [sizes, types, counts] = ['SIZE', 'TYPE', 'COUNT'].map(entry);
  const slots: Slot[] = [];
  let fieldOffset = 0;
  for (const [field, name] of entry('(?:FIELDS|COLUMNS)').entries()) {
    const type = `${types[field] ?? 'F'}${sizes[field] ?? 4}`.toLowerCase();
    const count = Number(counts[field] ?? 1);
    if (!/^(?:[iu][1248]|f[48])$/.test(type) || !(slots.length + count <= MAX_COLUMNS)) throw damaged();
    const value = scalarOf(type as ScalarType, true);
    const common = {
      kind: 'number',
      isSingle: value.isSingle,
      value,
      fieldOffset,
      fieldSize: count * value.size,
    } as const;
    for (let k = 0; k < count; k++)
      slots.push({ ...common, name: count > 1 ? `${name}${k}` : name, offset: k * value.size });
    fieldOffset += common.fieldSize;
  }
  return slots;
}

/** Opens the Point Cloud Library's format: text, binary or compressed. */
export function openPcd(head: Uint8Array, sink: PointSink): FormatReader {
  const text = latin1(head);
  const data = /^DATA[ \t]+(ascii|binary_compressed|binary)[ \t]*(?:\r\n?|\n|$)/im.exec(text);
  if (!data) throw damaged();
  const start = data.index + data[0].length;
  const header = text.slice(0, start);
  const entry = (keyword: string): string[] =>
    new RegExp(`^[ \\t]*${keyword}[ \\t]+(.*)`, 'm').exec(header)?.[1].trim().split(/\s+/) ?? [];
  const slots = slotsOf(entry);
  const declared = Number(entry('POINTS')[0] ?? Number(entry('WIDTH')[0]) * Number(entry('HEIGHT')[0] ?? 1));
  if (slots.length === 0 || !Number.isInteger(declared) || declared < 0) throw damaged();
  const count = checkCount(declared, 'points', 'The PCD header');
  sink.select({ ...chooseColumns(slots, { columns: sink.options.columns }), warnings: [] });
  const encoding = data[1].toLowerCase();
  if (encoding === 'ascii') return new PcdReader(sink, header.trimEnd().split(/\r\n?|\n/).length, count, slots.length);
  if (encoding === 'binary_compressed') return compressedReader(sink, start, count, slots);
  const points = { name: 'points', count, properties: slots, isPoints: true };
  // The library pads its files to whole pages.
  return new RecordReader(sink, start, [points], { ignoresRest: true, add: (row) => addOrLeaveOut(sink, row) });
}
