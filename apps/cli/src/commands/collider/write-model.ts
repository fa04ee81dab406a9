import { Document, type JSONDocument, Logger, NodeIO, Primitive } from '@gltf-transform/core';
import { type Hull, toMesh } from '@hull/core';
import { boundsOf } from '@hull/geom/internal';
import type { ModelFormat } from './flags';
import type { Part } from './parts';

/** A hull this many times its own size from the origin would lose three of float32's seven digits. */
const FAR = 1000;

/** Where the node of a hull stands. A node's place is stored in doubles, and the positions within it in float32. */
function originOf({ points, dimension, vertices, centroid }: Hull): Float64Array | undefined {
  const { min, max } = boundsOf({ coordinates: points, dimension, count: vertices.length });
  const size = Math.max(...max.map((high, axis) => high - min[axis]));
  return centroid.some((x) => Math.abs(x) > FAR * size) ? centroid : undefined;
}

function documentOf(parts: readonly Part[], thickness: number | undefined): Document {
  const document = new Document().setLogger(new Logger(Logger.Verbosity.SILENT));
  const root = document.getRoot();
  const scene = document.createScene();
  root.setDefaultScene(scene);
  for (const { name, hull } of parts) {
    const node = document.createNode(name);
    scene.addChild(node);
    if (hull.rank < 0) continue;
    const origin = originOf(hull);
    const { positions, indices } = toMesh(hull, { origin, thickness });
    const buffer = root.listBuffers()[0] ?? document.createBuffer();
    const accessorOf = (array: Float32Array | Uint32Array) =>
      document.createAccessor('', buffer).setArray(array as Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>);
    const primitive = document.createPrimitive().setAttribute('POSITION', accessorOf(positions).setType('VEC3'));
    if (indices.length > 0) primitive.setIndices(accessorOf(indices));
    else primitive.setMode(positions.length > 3 ? Primitive.Mode.LINES : Primitive.Mode.POINTS);
    node.setMesh(document.createMesh(name).addPrimitive(primitive));
    if (origin) node.setTranslation([origin[0], origin[1] ?? 0, origin[2] ?? 0]);
  }
  return document;
}

/** One file, with the buffer inside it. */
function selfContained({ json, resources }: JSONDocument): string {
  for (const buffer of json.buffers ?? []) {
    const bytes = Buffer.from(resources[buffer.uri as string]);
    buffer.uri = `data:application/octet-stream;base64,${bytes.toString('base64')}`;
  }
  return `${JSON.stringify(json)}\n`;
}

/** A glTF scene with one named node for each hull. */
export async function writeModel(
  parts: readonly Part[],
  format: ModelFormat,
  thickness: number | undefined,
): Promise<string | Uint8Array> {
  const io = new NodeIO().setLogger(new Logger(Logger.Verbosity.SILENT));
  const document = documentOf(parts, thickness);
  return format === 'glb' ? io.writeBinary(document) : selfContained(await io.writeJSON(document));
}
