import { readFileSync } from 'node:fs';
import { Document, Logger, NodeIO } from '@gltf-transform/core';
import {
  ALL_EXTENSIONS,
  EXTMeshGPUInstancing,
  EXTMeshoptCompression,
  KHRDracoMeshCompression,
  KHRMeshQuantization,
} from '@gltf-transform/extensions';
import { convexHull } from '@hull/core';
import bunny from 'bunny';
import draco from 'draco3dgltf';
import { MeshoptEncoder } from 'meshoptimizer';
import { expect, it } from 'vitest';
import { has, sandbox, table } from './run';

const { hull, json, output, path, shell, write } = sandbox();
await MeshoptEncoder.ready;
const io = new NodeIO()
  .setLogger(new Logger(Logger.Verbosity.SILENT))
  .registerExtensions(ALL_EXTENSIONS)
  .registerDependencies({ 'draco3d.encoder': await draco.createEncoderModule(), 'meshopt.encoder': MeshoptEncoder });

const CUBE = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) => [corner & 1, (corner >> 1) & 1, corner >> 2]);
const QUARTER_TURN = [0, 0, Math.SQRT1_2, Math.SQRT1_2];

/** A scene with one node, which holds one mesh. */
function model(positions = Float32Array.from(CUBE), indices = undefined) {
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (type, array) => document.createAccessor('', buffer).setType(type).setArray(array);
  const primitive = document.createPrimitive().setAttribute('POSITION', accessor('VEC3', positions));
  if (indices) primitive.setIndices(accessor('SCALAR', Uint16Array.from(indices)));
  const mesh = document.createMesh().addPrimitive(primitive);
  const node = document.createNode('crate').setMesh(mesh);
  const scene = document.createScene().addChild(node);
  return { document, accessor, primitive, mesh, node, scene, save: (name) => io.write(path(name), document) };
}

const bunnyModel = () => model(Float32Array.from(bunny.positions.flat()), bunny.cells.flat());

/** The least and the greatest coordinates of a hull's points. */
const boundsOf = ({ points }) =>
  [Math.min, Math.max].flatMap((pick) =>
    [0, 1, 2].map((axis) => +pick(...points.map((point) => point[axis])).toFixed(5) + 0),
  );

it('applies nested transforms, and leaves out nodes that are not in the scene', async () => {
  const { document, mesh, node, scene, save } = model();
  scene.addChild(document.createNode().setRotation(QUARTER_TURN).setTranslation([10, 0, 0]).addChild(node));
  node.setScale([1, 2, 3]);
  document.createNode('spare').setMesh(mesh).setTranslation([99, 0, 0]);
  await save('nested.glb');
  await save('nested model.gltf');
  expect(boundsOf(json('nested.glb'))).toEqual([8, 0, 0, 10, 1, 3]);
  expect(json('-', readFileSync(path('nested.glb'))).volume).toBeCloseTo(6, 9);
  expect(JSON.parse(output(['nested model.gltf', '-c', 'x,z', '-f', 'json'])).volume).toBeCloseTo(6, 9);
});

it('applies instances and quantized positions, and --each names a hull for every one', async () => {
  const { document, accessor, primitive, node, save } = model(Int16Array.from(CUBE, (x) => 32767 * x));
  document.createExtension(KHRMeshQuantization).setRequired(true);
  primitive.getAttribute('POSITION').setNormalized(true);
  const instances = document.createExtension(EXTMeshGPUInstancing).createInstancedMesh();
  instances.setAttribute('TRANSLATION', accessor('VEC3', Float32Array.of(0, 0, 0, 5, 0, 0)));
  node.setScale([2, 2, 2]).setExtension('EXT_mesh_gpu_instancing', instances);
  await save('instances.glb');
  expect(json('instances.glb --each').map((part) => [part.name, ...boundsOf(part)])).toEqual([
    ['crate 0', 0, 0, 0, 2, 2, 2],
    ['crate 1', 10, 0, 0, 12, 2, 2],
  ]);
  output('instances.glb --each -o parts.obj');
  expect(readFileSync(path('parts.obj'), 'utf8')).toMatch(/o crate 1\n.*\nf (9|1[0-6]) /s);
  output('instances.glb --each -o parts.gltf');
  expect(json('box parts.gltf --each').map(({ name, volume }) => `${name}: ${volume}`)).toEqual([
    'crate 0: 8',
    'crate 1: 8',
  ]);
});

it('applies morph targets and joints, and takes only the vertices that are drawn', async () => {
  const { document, accessor, primitive, mesh, node, scene, save } = model(
    Float32Array.of(...CUBE, 50, 50, 50),
    [0, 1, 2, 3, 4, 5, 5, 6, 7],
  );
  const each = (row) => new Array(9).fill(row).flat();
  primitive.addTarget(
    document.createPrimitiveTarget().setAttribute('POSITION', accessor('VEC3', Float32Array.from(each([4, 0, 0])))),
  );
  mesh.setWeights([0.5]);
  primitive.setAttribute('JOINTS_0', accessor('VEC4', new Uint8Array(36)));
  primitive.setAttribute('WEIGHTS_0', accessor('VEC4', Float32Array.from(each([1, 0, 0, 0]))));
  const joint = document.createNode().setTranslation([0, 7, 0]);
  scene.addChild(joint);
  node.setSkin(document.createSkin().addJoint(joint)).setTranslation([0, 0, 99]);
  await save('rigged.glb');
  expect(boundsOf(json('rigged.glb'))).toEqual([2, 7, 0, 3, 8, 1]);
});

it.each([
  ['Draco', KHRDracoMeshCompression],
  ['meshopt', EXTMeshoptCompression],
])('decodes %s', async (_, extension) => {
  const { document, save } = bunnyModel();
  document.createExtension(extension).setRequired(true);
  await save('packed.glb');
  expect(readFileSync(path('packed.glb'), 'latin1')).toContain(`"${extension.EXTENSION_NAME}":{`);
  expect(json('packed.glb').volume / convexHull(bunny.positions).volume).toBeCloseTo(1, 3);
});

it('writes a collider of 64 vertices that holds the model', async () => {
  await bunnyModel().save('bunny.glb');
  expect(hull('bunny.glb --enclose 64 -o collider.glb').stderr).toMatch(
    /Enclosed \d+ vertices in 64, adding [01]\.\d% of volume/,
  );
  const [primitive] = (await io.read(path('collider.glb'))).getRoot().listMeshes()[0].listPrimitives();
  const collider = convexHull(primitive.getAttribute('POSITION').getArray(), { dimension: 3 });
  expect([collider.vertices.length, primitive.getIndices().getCount()]).toEqual([64, 3 * 124]);
  expect(bunny.positions.every((point) => collider.contains(point.map(Math.fround)))).toBe(true);
  expect(json('bunny.glb --enclose-faces 20 --faces').faces).toHaveLength(20);
});

it.skipIf(!has('assimp'))('trades files with assimp', () => {
  output('house.csv -o house.glb');
  expect(shell('assimp export house.glb house.ply && assimp export house.ply back.gltf -f gltf2').status).toBe(0);
  expect(json('back.gltf').volume).toBeCloseTo(json('house.csv').volume, 3);
});

it('writes far, flat, thin and empty hulls that it can read back', () => {
  const again = (points, flags = '') => {
    output(`-o small.glb ${flags}`, table(points));
    const { rank, measure } = json('small.glb');
    return [rank, +measure.toFixed(6)];
  };
  const cube = [0, 1, 2, 3, 4, 5, 6, 7].map((corner) => CUBE.slice(3 * corner, 3 * corner + 3));
  expect(again(cube.map((point) => point.map((x) => x + 4e9 + 0.5)))).toEqual([3, 1]);
  expect(again(cube.slice(0, 4))).toEqual([2, 1]);
  expect(again(cube.slice(0, 4), '--thickness 0.25')).toEqual([3, 0.25]);
  expect(again(cube.slice(0, 2))).toEqual([1, 1]);
  expect(again([])).toEqual([-1, 0]);
});

it.each([
  [
    'no buffer',
    (gltf) => Object.assign(gltf, { accessors: [{ count: 3 }], bufferViews: [], buffers: [] }),
    /has no buffer for the positions of mesh 0/,
  ],
  ['a missing file', (gltf) => Object.assign(gltf.buffers[0], { uri: 'lost.bin' }), /lost.bin, which is missing/],
  ['an address for a file', (gltf) => Object.assign(gltf.buffers[0], { uri: 'file:cube.bin' }), /only files beside it/],
  ['a short buffer', (gltf) => Object.assign(gltf.buffers[0], { byteLength: 999 }), /has 96 of the 999 bytes/],
  ['too many points', (gltf) => Object.assign(gltf.accessors[0], { count: 9 }), /outside its buffer view/],
  ['a loop of nodes', (gltf) => Object.assign(gltf.nodes[0], { children: [0] }), /loop/],
  [
    'an unknown compression',
    (gltf) => Object.assign(gltf, { extensionsRequired: ['KHR_meshopt_compression'] }),
    /needs the extension KHR_meshopt/,
  ],
])('names glTF and the fault in a file with %s', async (_, damage, message) => {
  await model().save('cube.gltf');
  const gltf = JSON.parse(readFileSync(path('cube.gltf'), 'utf8'));
  damage(gltf);
  write('damaged.gltf', JSON.stringify(gltf));
  const { status, stderr } = hull('damaged.gltf');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^hull: damaged.gltf: The glTF file .*\n$/)]);
  expect(stderr).toMatch(message);
});

it('does not need the textures', async () => {
  await model().save('cube.gltf');
  const gltf = JSON.parse(readFileSync(path('cube.gltf'), 'utf8'));
  write(
    'bare.gltf',
    JSON.stringify({ ...gltf, images: [{ uri: 'lost.ktx2' }], extensionsRequired: ['KHR_texture_basisu'] }),
  );
  expect(json('bare.gltf').volume).toBe(1);
});

it('prints the box, the ball and the inertia', async () => {
  const { node, save } = model();
  node.setScale([1, 2, 2]);
  await save('crate.glb');
  const { box, ball, inertia } = json('box crate.glb');
  expect([box.halfSizes, box.volume, ball]).toEqual([[1, 1, 0.5], 4, { center: [0.5, 1, 1], radius: 1.5 }]);
  expect(inertia[0][0]).toBeCloseTo(8 / 3, 12);
  expect(output('box crate.glb')).toMatch(/half sizes +1 1 0.5\n.*radius +1.5\n.*tensor +2.666666667 0 0\n/s);
});

it.each([
  ['--enclose 8 --max-vertices 8', /--enclose holds every point/],
  ['--enclose 3', /at least 4 vertices/],
  ['--each -f stl', /stl cannot hold/],
  ['-c x,y,z,x -o wide.glb', /up to 3 dimensions/],
  ['--thickness 1', /for glb and gltf/],
])('refuses %s', (flags, message) => {
  const { status, stderr } = hull(`house.csv ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
