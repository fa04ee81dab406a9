import { RecordReader } from '../binary/records';
import { namesAxes } from '../columns/axes';
import { chooseColumns } from '../columns/choose';
import type { Field } from '../columns/fields';
import { parseError } from '../faults';
import type { FormatReader, Head } from '../format-reader';
import type { PointSink } from '../sink';
import { SAMPLE_LINES, sampleLines } from '../text/sample';
import { parsePlyHeader } from './ply-header';
import { PlyReader } from './ply-text';

/** Properties that writers put beside a vertex's position. */
const ATTRIBUTE =
  /red$|green$|blue$|^(?:[rgbastuv]|n[xyz]|alpha|intensity|confidence|quality|flags)$|^(?:normal|scalar_)/i;

/** Opens PLY, as text or in either byte order, to read its vertices and check that the rest is whole. */
export function openPly(head: Head, sink: PointSink): FormatReader {
  const header = parsePlyHeader(head.bytes);
  const points = header.sections.find(({ isPoints }) => isPoints);
  if (!points) throw parseError("The PLY header declares no element 'vertex', so the file holds no points.");
  const fields = points.properties.map(
    ({ name, length, value }): Field => ({ name, kind: length ? 'empty' : 'number', isSingle: value.isSingle }),
  );
  const names = points.properties.map(({ name }) => name);
  const isNamed = namesAxes(names.filter((name) => !ATTRIBUTE.test(name)));
  // Without names of axes, the position comes first.
  const usual = names.flatMap((name, field) =>
    fields[field].kind === 'number' && (field < 3 || !ATTRIBUTE.test(name)) ? [field] : [],
  );
  const choice = chooseColumns(
    fields,
    { columns: sink.options.columns },
    isNamed || usual.length === 0 ? undefined : usual,
  );
  const list = choice.picks.find((pick) => points.properties[pick].length);
  if (list !== undefined)
    throw parseError(`Property ${names[list]} is a list. Choose numbers with the option 'columns'.`);
  // Colors and normals are so usual beside x, y and z that leaving them out needs no warning.
  sink.select(isNamed ? { ...choice, warnings: [] } : choice);
  if (!header.ascii) return new RecordReader(sink, header.length, header.sections);
  return new PlyReader(sink, header, points, sampleLines(head, header.lines + SAMPLE_LINES));
}
