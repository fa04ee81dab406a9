import { PointSink } from '../sink';
import { POINT, SPACE } from './ascii';
import { BulkRows } from './bulk-rows';
import { Cursor } from './cursor';

/**
 * The fast path alone, for a reader with a grammar of its own. From `start` on, it reads lines of `width` plain numbers
 * into `room`, and gives their count and where they end. It may stop at any line, the first included: one with anything
 * else on it, or one that does not fit.
 */
export function readPlainLines(
  bytes: Uint8Array,
  start: number,
  width: number,
  room: Float64Array,
): { lines: number; end: number } {
  const most = Math.floor(room.length / width);
  if (most === 0) return { lines: 0, end: start };
  const text = new Cursor();
  text.open(bytes, start);
  const sink = new PointSink({}, room);
  const picks = Array.from({ length: width }, (_, axis) => axis);
  sink.select({ picks, columns: picks, label: -1, warnings: [] });
  const bulk = new BulkRows(width, SPACE, POINT);
  let isPlain = true;
  while (isPlain && sink.rows < most) isPlain = bulk.read(text, sink, most - sink.rows);
  return { lines: sink.rows, end: text.position };
}
