import { type Mesh, NONE } from './mesh';

/** The indexes of the points that are no simplex's vertex, ascending. */
export function omittedOf({ simplices, pointCount }: Mesh): Uint32Array {
  const used = new Uint8Array(pointCount);
  for (let i = 0; i < simplices.length; i++) used[simplices[i]] = 1;
  const omitted: number[] = [];
  for (let i = 0; i < pointCount; i++) if (!used[i]) omitted.push(i);
  return Uint32Array.from(omitted);
}

/** For each point, the vertex that it was merged into, or NONE. The points after those are vertices. */
export function mergedRepresentativesOf(
  { pointCount }: Mesh,
  omitted: Uint32Array,
  mergedInto: Int32Array,
): Int32Array {
  const vertices = new Int32Array(pointCount).map((_, point) => point);
  for (const point of omitted) vertices[point] = NONE;
  return vertices.map((vertex, point) => (point < mergedInto.length ? (vertices[mergedInto[point]] ?? NONE) : vertex));
}

/** For each point, the vertex at its position, or NONE. */
export function representativesOf({ points, dimension, pointCount }: Mesh, omitted: Uint32Array): Int32Array {
  const representatives = new Int32Array(pointCount);
  for (let i = 0; i < pointCount; i++) representatives[i] = i;
  if (omitted.length === 0) return representatives;

  const compare = (a: number, b: number): number => {
    for (let k = 0; k < dimension; k++) {
      const difference = points[a * dimension + k] - points[b * dimension + k];
      if (difference !== 0) return difference < 0 ? -1 : 1;
    }
    return 0;
  };
  const sorted = omitted.slice().sort(compare);
  for (const point of omitted) representatives[point] = NONE;
  for (let vertex = 0; vertex < pointCount; vertex++) {
    if (representatives[vertex] !== vertex) continue;
    let low = 0;
    for (let high = sorted.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (compare(sorted[middle], vertex) < 0) low = middle + 1;
      else high = middle;
    }
    for (; low < sorted.length && compare(sorted[low], vertex) === 0; low++) representatives[sorted[low]] = vertex;
  }
  return representatives;
}
