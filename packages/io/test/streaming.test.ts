import { seededRandom } from '@hull/geom/internal';
import { type PointData, type ReadOptions, readPointBatches, readPoints } from '@hull/io';
import { PointReader, parseRun } from '@hull/io/internal';
import { describe, expect, it } from 'vitest';
import { HEAD_BYTES } from '../src/read/limits';
import {
  binaryPly,
  binaryStl,
  bytesOf,
  type Content,
  fault,
  faultOf,
  npy,
  pack,
  plyHeader,
  SAMPLES,
  TRIANGLE,
} from './reading';

const random = seededRandom(3);
const COUNT = 24_000;
const points = Array.from({ length: COUNT }, () => [random() - 0.5, random() * 1e3, random() * 1e-3]);
const doubled = [...points, ...points];
const lines = (line: (point: number[], index: number) => string) => points.map(line).join('');
const columns = lines((point) => `${point.join(' ')}\n`);
const late = (text: string, line: string) => {
  const at = text.indexOf('\n', text.length - 100_000) + 1;
  return text.slice(0, at) + line + text.slice(at);
};

/** The head in one piece, and the rest in pieces that are often tiny. Each piece reuses one buffer. */
function* pieces(bytes: Uint8Array) {
  const buffer = new Uint8Array(HEAD_BYTES);
  for (
    let start = 0, size = HEAD_BYTES - 3;
    start < bytes.length;
    start += size, size = Math.ceil(random() ** 6 * 900)
  ) {
    const piece = bytes.subarray(start, start + size);
    buffer.set(piece);
    yield buffer.subarray(0, piece.length);
  }
}

const merged = (batches: PointData[]) => ({
  coordinates: Buffer.concat(batches.map(({ coordinates }) => new Uint8Array(coordinates.slice().buffer))).toString(
    'base64',
  ),
  labels: batches.flatMap(({ labels }) => labels ?? []).join(),
  skipped: batches.reduce((sum, { skipped }) => sum + skipped, 0),
});

async function batchesOf(source: Iterable<Content>) {
  const batches: PointData[] = [];
  for await (const batch of readPointBatches(source)) batches.push(batch);
  return batches;
}

describe('reading in batches', () => {
  it.each<[string, () => Content]>([
    ['Qhull text', () => `3\n${COUNT}\n${columns}`],
    ['CSV', () => `n,x,y,z\r\n${lines((point, i) => `${i % 9 ? `é${i}` : '"a\r\n""b"""'},${point}\r\n`)}`],
    ['UTF-16', () => Buffer.from(`\ufeff${columns}`, 'utf16le')],
    ['JSON', () => `[${lines((point, i) => `${i ? ', // ]\r\n' : ''}[${point}]`)}]`],
    ['PLY text', () => `${plyHeader('ascii', COUNT)}${lines((point) => `${point.join(' ')} 1\n`)}3 0 1 2`],
    ['binary PLY', () => binaryPly(doubled)],
    [
      'binary STL',
      () =>
        binaryStl(
          'solid',
          points.map((point) => [...point, ...point, ...point]),
        ),
    ],
    ['.npy', () => npy("'<f8'", `${2 * COUNT}, 3`, pack('Float64', doubled.flat()))],
  ])('gives the points of %s wherever the pieces are cut', async (_, make) => {
    const bytes = bytesOf(make());
    const batches = await batchesOf(pieces(bytes));
    expect(batches.length).toBeGreaterThan(20);
    expect(merged(batches)).toEqual(merged([readPoints(bytes)]));
  });

  it('reads small files a byte at a time, and text in strings', async () => {
    for (const [, format, content] of SAMPLES) {
      const batches = await batchesOf(
        typeof content === 'string' ? [...content] : Array.from(content, (byte) => Uint8Array.of(byte)),
      );
      expect(batches).toMatchObject([{ format, coordinates: new Float64Array(TRIANGLE.flat()) }]);
    }
  });

  it('names the same line as reading at once', async () => {
    const text = late(columns, 'oops\n').replaceAll('\n', '\r\n');
    await expect(batchesOf(pieces(bytesOf(text)))).rejects.toThrow(fault(text).replace('PARSE_ERROR: ', ''));
  });

  it('holds no more than a batch', async () => {
    let count = 0;
    const source = Array(8).fill(bytesOf(columns));
    for await (const { coordinates } of readPointBatches(source, { memoryLimit: 2 ** 20 }))
      count += coordinates.length / 3;
    expect(count).toBe(8 * COUNT);
  });
});

/** Reads as threads do: runs of lines apart, and in order only what that refuses. */
function readInRuns(text: string, options: ReadOptions) {
  const bytes = bytesOf(text);
  const reader = new PointReader(options);
  const batches: PointData[] = [];
  const warnings: string[] = [];
  let absorbed = 0;
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = bytes.indexOf(10, start + (reader.layout ? Math.floor(random() * 400) : HEAD_BYTES)) + 1 || bytes.length;
    const run = reader.layout && parseRun(bytes.slice(start, end), structuredClone(reader.layout));
    const taken = run && reader.absorb(run);
    if (!taken) reader.push(bytes.subarray(start, end));
    if (end === bytes.length) reader.end();
    const own = reader.take();
    warnings.push(...own.warnings);
    batches.push(own, ...(taken ? [run] : []));
    if (taken) absorbed++;
  }
  return { absorbed, result: { ...merged(batches), warnings } };
}

describe('parsing runs of lines apart', () => {
  const csv = `x,y,z,n\n${lines((point, i) => `${point},p${i}\n`)}`;

  it.each<[string, string, ReadOptions]>([
    ['plain columns', columns, {}],
    ['Qhull text', late(`3\n${COUNT + 1}\n${columns}`, `1\n${'#\n'.repeat(400)}2 3\n`), {}],
    ['rows within a quoted cell', late(csv, `1,2,3,"\n${'4,5,6,q\n'.repeat(200)}"\n`), {}],
    ['skipped rows', late(csv, '1,,3,a\n4,5,6,b\n'.repeat(100)), { skipInvalid: true }],
  ])('gives the same for %s', (_, text, options) => {
    const whole = readPoints(text, options);
    const { absorbed, result } = readInRuns(text, options);
    expect(result).toEqual({ ...merged([whole]), warnings: whole.warnings });
    expect(absorbed).toBeGreaterThan(100);
  });

  it.each([
    ['a bad row', late(csv, '1,two,3,a\n')],
    ['too many points', `3\n${COUNT - 500}\n${columns}`],
    ['too few points', `3\n${COUNT + 1}\n${columns}`],
    ['a missing coordinate', late(`3\n${COUNT + 1}\n${columns}`, '1 2\n')],
  ])('throws the same for %s', (_, text) => {
    expect(fault(text)).toMatch(/^PARSE_ERROR/);
    expect(faultOf(() => readInRuns(text, {}))).toBe(fault(text));
  });
});
