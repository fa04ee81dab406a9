import { type Accessor, MathUtils, type Mesh, type mat4, type Primitive } from '@gltf-transform/core';
import { gltfError } from './container';

/** Applies an affine matrix, which glTF stores column by column, to the point at `from`, and adds `weight` times it. */
function addPlaced(
  matrix: mat4,
  points: ArrayLike<number>,
  from: number,
  weight: number,
  sums: Float64Array,
  to: number,
): void {
  for (let row = 0; row < 3; row++) {
    const turned = matrix[row] * points[from] + matrix[4 + row] * points[from + 1] + matrix[8 + row] * points[from + 2];
    sums[to + row] += weight * (turned + matrix[12 + row]);
  }
}

export function place(points: Float64Array, matrix: mat4): Float64Array {
  const placed = new Float64Array(points.length);
  for (let start = 0; start < points.length; start += 3) addPlaced(matrix, points, start, 1, placed, start);
  return placed;
}

/** The matrix that applies `inner` and then `outer`. */
export function multiply(outer: mat4, inner: mat4): mat4 {
  const product: number[] = [];
  for (let column = 0; column < 4; column++) {
    for (let row = 0; row < 4; row++) {
      let sum = 0;
      for (let k = 0; k < 4; k++) sum += outer[4 * k + row] * inner[4 * column + k];
      product.push(sum);
    }
  }
  return product as mat4;
}

/** The numbers of an accessor, with normalized integers turned into the fractions that they stand for. */
function numbersOf(accessor: Accessor): Float64Array {
  const numbers = new Float64Array(accessor.getArray() ?? []);
  const type = accessor.getComponentType();
  return accessor.getNormalized() ? numbers.map((value) => MathUtils.decodeNormalizedInt(value, type)) : numbers;
}

/** Each vertex moved by its joints. A set of attributes gives each vertex four joints and their four weights. */
function skinned(points: Float64Array, primitive: Primitive, joints: readonly mat4[]): Float64Array {
  const moved = new Float64Array(points.length);
  for (let set = 0; ; set++) {
    const jointSet = primitive.getAttribute(`JOINTS_${set}`);
    const weightSet = primitive.getAttribute(`WEIGHTS_${set}`);
    if (!jointSet || !weightSet) return set > 0 ? moved : points;
    const jointIndexes = numbersOf(jointSet);
    numbersOf(weightSet).forEach((weight, slot) => {
      const start = 3 * Math.floor(slot / 4);
      if (weight !== 0) addPlaced(joints[jointIndexes[slot]], points, start, weight, moved, start);
    });
  }
}

/** The vertices of a primitive with its morph targets mixed in, and its joints applied if it has any. */
function shapeOf(primitive: Primitive, weights: readonly number[], joints?: readonly mat4[]): Float64Array {
  const points = numbersOf(primitive.getAttribute('POSITION') as Accessor);
  primitive.listTargets().forEach((target, k) => {
    const shifts = weights[k] && target.getAttribute('POSITION');
    if (shifts) for (const [i, shift] of numbersOf(shifts).entries()) points[i] += weights[k] * shift;
  });
  return joints ? skinned(points, primitive, joints) : points;
}

/** The vertices that a mesh draws. Meshes may share one list, so each has only those that its indices name. */
export function verticesOf(mesh: Mesh, weights: readonly number[], joints?: readonly mat4[]): Float64Array {
  const lists = new Map<Accessor, { points: Float64Array; isDrawn: Uint8Array }>();
  for (const primitive of mesh.listPrimitives()) {
    const positions = primitive.getAttribute('POSITION');
    if (!positions) continue;
    const count = positions.getCount();
    const list = lists.get(positions) ?? {
      points: shapeOf(primitive, weights, joints),
      isDrawn: new Uint8Array(count),
    };
    lists.set(positions, list);
    const indices = primitive.getIndices()?.getArray();
    if (!indices) list.isDrawn.fill(1);
    for (const index of indices ?? []) {
      if (index >= count) throw gltfError(`names vertex ${index} of a mesh that has ${count}`);
      list.isDrawn[index] = 1;
    }
  }
  const drawn = new Float64Array([...lists.values()].reduce((sum, { points }) => sum + points.length, 0));
  let length = 0;
  for (const { points, isDrawn } of lists.values()) {
    for (let i = 0; i < points.length; i++) if (isDrawn[Math.floor(i / 3)]) drawn[length++] = points[i];
  }
  return drawn.subarray(0, length);
}
