import { chunked, rowText } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';

function* lines(points: ArrayLike<number>, dimension: number): Generator<string> {
  for (let point = 0; point * dimension < points.length; point++) {
    const line = rowText(points, dimension, point);
    // At the top of a file, these could be read as Qhull's dimension and count.
    yield point === 0 && /^(?:[1-9]\d*|2 \d+|\d+ 2)$/.test(line) ? `${line}.0` : line;
  }
}

/** The vertices as plain columns with no header, so that files can be joined and read again. */
export function writePoints(result: WritableResult, options: WriteOptions = {}): Iterable<string> {
  const { points, dimension, pointDimension = dimension } = prepare(result, 'points', options);
  return chunked(lines(points(), pointDimension));
}
