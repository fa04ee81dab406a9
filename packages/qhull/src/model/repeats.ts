import type { Mesh } from './mesh';

function isNear({ sites: { coordinates, dimension }, roundOff }: Mesh, a: number, b: number): boolean {
  for (let axis = 0; axis < dimension; axis++) {
    if (Math.abs(coordinates[a * dimension + axis] - coordinates[b * dimension + axis]) > roundOff) return false;
  }
  return true;
}

/** For each site that lies within round-off of a neighbor with a lower index, that neighbor. */
export function nearRepeats(mesh: Mesh): Map<number, number> {
  const { simplices, width } = mesh;
  const twins = new Map<number, number>();
  for (let start = 0; start < simplices.length; start += width) {
    for (let i = start + 1; i < start + width; i++) {
      for (let j = start; j < i; j++) {
        const a = simplices[i];
        const b = simplices[j];
        if (isNear(mesh, a, b)) twins.set(Math.max(a, b), Math.min(a, b));
      }
    }
  }
  return twins;
}
