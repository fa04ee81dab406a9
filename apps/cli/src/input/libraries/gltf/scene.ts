import { type Document, type GLTF, MathUtils, type mat4, type Node, type Skin } from '@gltf-transform/core';
import type { InstancedMesh } from '@gltf-transform/extensions';
import { multiply, place, verticesOf } from './vertices';

/** One appearance of a mesh in the scene. */
export interface PlacedMesh {
  readonly name: string;
  /** x, y and z of each vertex, in the coordinates of the scene. */
  readonly points: Float64Array;
}

const IDENTITY: mat4 = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** The nodes and all below them, each before its children. */
function descend(roots: Node[]): Node[] {
  const nodes: Node[] = [];
  for (const waiting = roots.toReversed(); waiting.length > 0; ) {
    const node = waiting.pop() as Node;
    nodes.push(node);
    for (const child of node.listChildren().reverse()) waiting.push(child);
  }
  return nodes;
}

/** The library splits a node's matrix into translation, rotation and scale, which rounds it. The file's own is used. */
function worldMatrices(nodes: readonly Node[], json: GLTF.IGLTF): Map<Node, mat4> {
  const given = new Map(nodes.map((node, index) => [node, json.nodes?.[index].matrix as mat4 | undefined]));
  const matrices = new Map<Node, mat4>();
  for (const node of descend(nodes.filter((each) => !each.getParentNode()))) {
    const outer = matrices.get(node.getParentNode() as Node) ?? IDENTITY;
    matrices.set(node, multiply(outer, given.get(node) ?? node.getMatrix()));
  }
  return matrices;
}

function jointMatrices(skin: Skin, matrices: Map<Node, mat4>): mat4[] {
  return skin.listJoints().map((joint, index) => {
    const unbind = skin.getInverseBindMatrices()?.getElement(index, [...IDENTITY] as mat4);
    return multiply(matrices.get(joint) as mat4, unbind ?? IDENTITY);
  });
}

/** Where each instance of a node's mesh is within the node; undefined for a node without instances. */
function instanceMatrices(node: Node): mat4[] | undefined {
  const instances = node.getExtension<InstancedMesh>('EXT_mesh_gpu_instancing');
  if (!instances) return undefined;
  return Array.from({ length: instances.listAttributes()[0]?.getCount() ?? 0 }, (_, index) => {
    const part = <Value extends number[]>(name: string, value: [...Value]): Value =>
      instances.getAttribute(name)?.getElement(index, value) ?? value;
    const translation = part('TRANSLATION', [0, 0, 0]);
    const rotation = part('ROTATION', [0, 0, 0, 1]);
    const scale = part('SCALE', [1, 1, 1]);
    return MathUtils.compose(translation, rotation, scale, [...IDENTITY]);
  });
}

/** The meshes of the default scene, where they stand before any animation. A file without scenes gives all it has. */
export function* placedMeshes(document: Document, json: GLTF.IGLTF): Generator<PlacedMesh> {
  const root = document.getRoot();
  if (root.listNodes().length === 0) for (const mesh of root.listMeshes()) document.createNode().setMesh(mesh);
  const nodes = root.listNodes();
  const matrices = worldMatrices(nodes, json);
  const scene = root.getDefaultScene() ?? root.listScenes()[0];
  for (const node of scene?.listChildren().length ? descend(scene.listChildren()) : matrices.keys()) {
    const mesh = node.getMesh();
    if (!mesh) continue;
    const name = node.getName() || mesh.getName() || `node ${nodes.indexOf(node)}`;
    const skin = node.getSkin();
    const weights = node.getWeights().length > 0 ? node.getWeights() : mesh.getWeights();
    const points = verticesOf(mesh, weights, skin ? jointMatrices(skin, matrices) : undefined);
    // Joints place a skinned mesh in the scene, and its own node does not.
    const world = skin ? IDENTITY : (matrices.get(node) as mat4);
    const instances = instanceMatrices(node);
    if (!instances) yield { name, points: place(points, world) };
    for (const [index, instance] of instances?.entries() ?? []) {
      yield { name: `${name} ${index}`, points: place(points, multiply(world, instance)) };
    }
  }
}
