import type { ReadOptions } from '@hull/io';
import { chooseColumns, PointSink } from '@hull/io/internal';
import type { Batch } from '../../batch';
import type { InputFile } from '../input-file';
import { checkModel } from './check';
import { unpack } from './container';
import { decode } from './decode';
import { placedMeshes } from './scene';

const FIELDS = ['x', 'y', 'z'].map((name) => ({ name, kind: 'number', isSingle: true }) as const);

/** Reads glTF and GLB: a batch for each mesh in the scene, and a last one with no points for the closing warnings. */
export async function* read(file: InputFile, options: ReadOptions): AsyncGenerator<Batch> {
  const packed = unpack(file, options.memoryLimit);
  checkModel(packed.json, options.memoryLimit);
  const document = await decode(packed);
  const sink = new PointSink(options);
  sink.select({ ...chooseColumns(FIELDS, options), warnings: [] });
  const row = new Float64Array(3);
  for (const { name, points } of placedMeshes(document, packed.json)) {
    for (let start = 0; start < points.length; start += 3) {
      for (let axis = 0; axis < 3; axis++) row[axis] = points[start + axis];
      if (!sink.add(row)) sink.rejectRow(row, `Vertex ${start / 3} of '${name}' in the glTF file`);
    }
    yield { ...sink.lend(), format: 'gltf', mesh: name };
  }
  sink.close();
  yield { ...sink.lend(), format: 'gltf' };
}
