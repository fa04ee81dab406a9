import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { GLTF, JSONDocument } from '@gltf-transform/core';
import { HullError } from '@hull/geom';
import { InputFile } from '../input-file';

type Bytes = Uint8Array<ArrayBuffer>;

const GLB_MAGIC = 'glTF';
const GLB_HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;

/** `fault` completes the sentence "The glTF file …". */
export const gltfError = (fault: string, remedy = 'Export the model again'): HullError =>
  new HullError('PARSE_ERROR', `The glTF file ${fault}. ${remedy}.`);

/** The JSON of a .gltf or a GLB file, and the buffer inside a GLB. */
function splitFile(bytes: Bytes): { text: Bytes; binary?: Bytes } {
  const view = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (view.toString('latin1', 0, GLB_MAGIC.length) !== GLB_MAGIC) return { text: bytes };
  const length = bytes.length < GLB_HEADER_BYTES ? GLB_HEADER_BYTES : view.readUInt32LE(8);
  if (length > bytes.length) throw gltfError(`ends after ${bytes.length} of ${length} bytes`, 'Get a whole copy');
  if (view.readUInt32LE(4) !== 2) throw gltfError(`is of version ${view.readUInt32LE(4)}`, 'Convert it to glTF 2');
  const chunks: Bytes[] = [];
  for (let start = GLB_HEADER_BYTES; start + CHUNK_HEADER_BYTES <= length && chunks.length < 2; ) {
    const end = start + CHUNK_HEADER_BYTES + view.readUInt32LE(start);
    chunks.push(bytes.subarray(start + CHUNK_HEADER_BYTES, end));
    start = end;
  }
  return { text: chunks[0], binary: chunks[1] };
}

function readBuffer(uri: string, { path }: InputFile, memoryLimit: number | undefined): Bytes {
  if (uri.startsWith('data:')) return new Uint8Array(Buffer.from(uri.slice(uri.indexOf(',') + 1), 'base64'));
  if (/^([a-z][a-z\d+.-]*:|[/\\])/i.test(uri)) {
    throw gltfError(`keeps its data at ${uri}, and only files beside it are read`, 'Pack the model as one GLB file');
  }
  const name = join(dirname(path), uri.replace(/(%[\da-f]{2})+/gi, decodeURIComponent));
  if (!statSync(name, { throwIfNoEntry: false })?.isFile()) {
    throw gltfError(`keeps its data in ${name}, which is missing`, 'Put that file beside it');
  }
  const file = new InputFile(name, memoryLimit);
  try {
    return file.bytes();
  } finally {
    file.close();
  }
}

/**
 * The JSON of a file together with its buffers. The library can fetch these too, but it then insists on every image,
 * and a missing texture is no reason to refuse a hull.
 */
export function unpack(file: InputFile, memoryLimit: number | undefined): JSONDocument {
  const { text, binary } = splitFile(file.bytes());
  const json: GLTF.IGLTF = JSON.parse(new TextDecoder().decode(text));
  const version = json?.asset?.version;
  if (version === undefined) throw gltfError('has no asset.version, which every glTF file has');
  if (!/^2\./.test(version)) throw gltfError(`is of version ${version}`, 'Convert it to glTF 2');
  const resources: JSONDocument['resources'] = {};
  json.buffers?.forEach((buffer, index) => {
    // Compression declares a buffer without data for what it unpacks.
    if (buffer.uri === undefined && Object.keys(buffer.extensions ?? {}).some((name) => /meshopt/.test(name))) return;
    const bytes = buffer.uri === undefined ? binary : readBuffer(buffer.uri, file, memoryLimit);
    if (!bytes || bytes.length < buffer.byteLength) {
      throw gltfError(
        `has ${bytes?.length ?? 0} of the ${buffer.byteLength} bytes of buffer ${index}`,
        'Get a whole copy',
      );
    }
    buffer.uri = `${index}.bin`;
    resources[buffer.uri] = bytes;
  });
  return { json, resources };
}
