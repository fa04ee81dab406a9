import { SURPLUS } from '../binary/records';
import { viewOf } from '../binary/scalars';
import { cutShort, parseError } from '../faults';
import type { FormatReader, Head } from '../format-reader';
import type { PointSink } from '../sink';
import { chooseAxes } from './vertices';

const COUNT_OFFSET = 80;
const HEADER_BYTES = 84;
const VECTOR_BYTES = 12;
/** A normal, three corners and two spare bytes. */
const TRIANGLE_BYTES = 50;

/** Binary STL has no mark. Its size must fit its count, or failing that, its first normals must be unit or zero. */
export function looksLikeBinaryStl({ bytes, whole }: Head): boolean {
  if (bytes.length < HEADER_BYTES) return false;
  const view = viewOf(bytes);
  const count = view.getUint32(COUNT_OFFSET, true);
  if (whole && bytes.length === HEADER_BYTES + count * TRIANGLE_BYTES) return true;
  const present = Math.min(count, 16, Math.floor((bytes.length - HEADER_BYTES) / TRIANGLE_BYTES));
  for (let triangle = 0; triangle < present; triangle++) {
    const start = HEADER_BYTES + triangle * TRIANGLE_BYTES;
    const length = Math.hypot(...[0, 4, 8].map((offset) => view.getFloat32(start + offset, true)));
    if (length !== 0 && !(Math.abs(length - 1) < 0.01)) return false;
  }
  return present > 0;
}

/** Reads three corners for each triangle of binary STL. */
export function openBinaryStl(head: Uint8Array, sink: PointSink): FormatReader {
  if (head.length < HEADER_BYTES) throw parseError('The file ends within its STL header. Get a whole copy.');
  const count = viewOf(head).getUint32(COUNT_OFFSET, true);
  const row = new Float64Array(3);
  let header = HEADER_BYTES;
  let done = 0;
  sink.select({ ...chooseAxes(3, sink.options), isSingle: true });
  return {
    read(bytes) {
      const view = viewOf(bytes);
      let position = header;
      header = 0;
      // Padding shorter than a triangle is common, and cannot hide a point.
      for (; position + TRIANGLE_BYTES <= bytes.length; position += TRIANGLE_BYTES, done++) {
        if (done === count) throw parseError(SURPLUS);
        for (let corner = 1; corner <= 3; corner++) {
          for (let axis = 0; axis < 3; axis++)
            row[axis] = view.getFloat32(position + corner * VECTOR_BYTES + 4 * axis, true);
          if (!sink.add(row)) sink.rejectRow(row, `Triangle ${done}`);
        }
      }
      return position;
    },
    finish() {
      if (done < count) throw cutShort(done, count, 'triangles');
    },
  };
}
