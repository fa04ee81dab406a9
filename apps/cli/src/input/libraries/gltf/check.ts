// The library trusts its input. These are the faults that would give wrong points, or a message about its own code.
import { Accessor, type GLTF } from '@gltf-transform/core';
import { MemoryBudget } from '@hull/geom/internal';
import { gltfError } from './container';

function checkPositions(json: GLTF.IGLTF): void {
  json.meshes?.forEach(({ primitives }, mesh) => {
    for (const { attributes, extensions } of primitives ?? []) {
      if (attributes.POSITION === undefined) continue;
      const accessor = json.accessors?.[attributes.POSITION];
      const place = `the positions of mesh ${mesh}, in accessor ${attributes.POSITION}`;
      const hasData = accessor?.bufferView !== undefined || accessor?.sparse || extensions?.KHR_draco_mesh_compression;
      if (!accessor || !hasData) throw gltfError(`has no buffer for ${place}`);
      if (accessor.type !== 'VEC3') throw gltfError(`gives the type ${accessor.type}, not VEC3, to ${place}`);
    }
  });
}

function checkRanges({ buffers, bufferViews, accessors }: GLTF.IGLTF, memoryLimit: number | undefined): void {
  const budget = new MemoryBudget(memoryLimit);
  bufferViews?.forEach(({ buffer, byteOffset = 0, byteLength }, index) => {
    if (byteOffset + byteLength <= (buffers?.[buffer]?.byteLength ?? -1)) return;
    throw gltfError(`has a buffer view, number ${index}, that lies outside its buffer`);
  });
  accessors?.forEach(({ bufferView, byteOffset = 0, count, type, componentType }, index) => {
    const size = Accessor.getElementSize(type) * Accessor.getComponentSize(componentType);
    budget.reserve(count * size, 'the model');
    if (bufferView === undefined) return;
    const view = bufferViews?.[bufferView];
    if (view && byteOffset + (count - 1) * (view.byteStride ?? size) + size <= view.byteLength) return;
    throw gltfError(`has an accessor, number ${index}, that lies outside its buffer view`);
  });
}

function checkTree({ nodes = [] }: GLTF.IGLTF): void {
  const parents = new Map<number, number>();
  nodes.forEach(({ children = [] }, parent) => {
    for (const child of children) {
      if (parents.has(child)) throw gltfError(`gives node ${child} two parents`);
      parents.set(child, parent);
    }
  });
  const rooted = new Set([...nodes.keys()].filter((node) => !parents.has(node)));
  // The loop also visits what it adds, so it reaches every node below a root.
  for (const node of rooted) for (const child of nodes[node]?.children ?? []) rooted.add(child);
  const looped = nodes.findIndex((_, node) => !rooted.has(node));
  if (looped >= 0) throw gltfError(`has a loop among the ancestors of node ${looped}`);
}

export function checkModel(json: GLTF.IGLTF, memoryLimit: number | undefined): void {
  checkPositions(json);
  checkRanges(json, memoryLimit);
  checkTree(json);
}
