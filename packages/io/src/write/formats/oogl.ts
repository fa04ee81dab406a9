import { chunked } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';
import type { Mesh } from '../shape/mesh';
import { offLines } from './off';

function* lines(mesh: Mesh): Generator<string> {
  // Geomview refuses an OFF without vertices.
  if (mesh.vertexCount === 0) return yield '{ LIST }';
  yield '{ appearance { +edge linewidth 2 }';
  yield* offLines(mesh);
  yield '}';
}

/** Geomview's OOGL, up to 4-d. A 4-d solid is shown by its 2-d faces. */
export function writeOogl(result: WritableResult, options: WriteOptions = {}): Iterable<string> {
  return chunked(lines(prepare(result, 'oogl', options).mesh()));
}
