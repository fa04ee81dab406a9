import { checkPosition, noOutlines } from '@hull/io/internal';
import type { OutlineReader } from '../reader';
import { openAttributes, refuseIndex } from './companions';
import { partsOf, recordsOf } from './records';

/**
 * The lines and polygons of a Shapefile, without those that its table marks as deleted. A shape lists its outlines and
 * holes in any order. They need no sorting, since crossing any of them leads into the polygon or out of it.
 */
export const readOutlines: OutlineReader = (bytes, path) => {
  refuseIndex(path);
  const file = {
    size: bytes.length,
    bytes: (start?: number, end?: number) => new Uint8Array(bytes.subarray(start, end)),
  };
  const outlines = noOutlines();
  const attributes = openAttributes(path);
  try {
    let shape = -1;
    const place = (): string => `Shape ${shape + 1}`;
    for (const record of recordsOf(file)) {
      shape++;
      const found = attributes?.isDeleted(shape) ? undefined : partsOf(record, place);
      if (!found) continue;
      const lines = found.parts.map((part) => part.map((position) => checkPosition(position, place)));
      if (found.areRings) outlines.polygons.push(lines);
      else for (const line of lines) outlines.lines.push(line);
    }
    return outlines;
  } finally {
    attributes?.close();
  }
};
