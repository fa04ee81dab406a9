import { type Document, type GLTF, type JSONDocument, Logger, NodeIO } from '@gltf-transform/core';
import { gltfError } from './container';

const DRACO = 'KHR_draco_mesh_compression';
const MESHOPT = 'EXT_meshopt_compression';
const INSTANCING = 'EXT_mesh_gpu_instancing';
/** Extensions that need no code here: they change how a model looks or moves, or only allow more number types. */
const HARMLESS = /_(materials|texture|lights|animation|xmp|techniques)(_|$)|^KHR_mesh_quantization$/;

/** Leaves out what has no bearing on where the vertices are, so that no fault in it can get in the way. */
function keepGeometry(json: GLTF.IGLTF): void {
  for (const part of ['images', 'textures', 'materials', 'animations'] as const) delete json[part];
  for (const { primitives } of json.meshes ?? []) for (const primitive of primitives ?? []) delete primitive.material;
  json.extensionsRequired = json.extensionsRequired?.filter((name) => !HARMLESS.test(name));
}

/** Parses a model. A decoder is loaded only if the model needs it. */
export async function decode(packed: JSONDocument): Promise<Document> {
  const { json } = packed;
  keepGeometry(json);
  const unknown = json.extensionsRequired?.find((name) => ![DRACO, MESHOPT, INSTANCING].includes(name));
  if (unknown) throw gltfError(`needs the extension ${unknown}, which is not supported`, 'Export the model without it');

  const io = new NodeIO().setLogger(new Logger(Logger.Verbosity.SILENT));
  const uses = (name: string): boolean => json.extensionsUsed?.includes(name) ?? false;
  if ([DRACO, MESHOPT, INSTANCING].some(uses)) {
    const extensions = await import('@gltf-transform/extensions');
    const { KHRDracoMeshCompression, EXTMeshoptCompression, EXTMeshGPUInstancing } = extensions;
    io.registerExtensions([KHRDracoMeshCompression, EXTMeshoptCompression, EXTMeshGPUInstancing]);
  }
  if (uses(DRACO)) {
    const { default: draco } = await import('draco3dgltf');
    io.registerDependencies({ 'draco3d.decoder': await draco.createDecoderModule() });
  }
  if (uses(MESHOPT)) {
    const { MeshoptDecoder } = await import('meshoptimizer/decoder');
    await MeshoptDecoder.ready;
    io.registerDependencies({ 'meshopt.decoder': MeshoptDecoder });
  }
  return io.readJSON(packed);
}
