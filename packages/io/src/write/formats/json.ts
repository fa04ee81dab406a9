import { chunked } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';

/** Rows that go into one call of `JSON.stringify`. */
const ROWS_AT_ONCE = 256;

function* pieces(data: object): Generator<string> {
  let opening = '{';
  for (const [key, value] of Object.entries(data)) {
    if (value === undefined) continue;
    yield `${opening}${JSON.stringify(key)}:`;
    opening = ',';
    if (!Array.isArray(value) || value.length === 0) {
      yield JSON.stringify(value);
      continue;
    }
    for (let start = 0; start < value.length; start += ROWS_AT_ONCE) {
      yield (start === 0 ? '[' : ',') + JSON.stringify(value.slice(start, start + ROWS_AT_ONCE)).slice(1, -1);
    }
    yield ']';
  }
  yield '}\n';
}

/** The result's `toJSON()`, with a hull's `faces` if they are asked for. */
export function writeJson(result: WritableResult, options: WriteOptions = {}): Iterable<string> {
  return chunked(pieces(prepare(result, 'json', options).data()), '');
}
