import { type Mesh, NONE } from './mesh';
import { firstAtEachPosition } from './repeats';

/** The indexes of the points that are no simplex's vertex, ascending. */
export function omittedOf({ simplices, pointCount }: Mesh): Uint32Array {
  const used = new Uint8Array(pointCount);
  for (let i = 0; i < simplices.length; i++) used[simplices[i]] = 1;
  const omitted: number[] = [];
  for (let i = 0; i < pointCount; i++) if (!used[i]) omitted.push(i);
  return Uint32Array.from(omitted);
}

/** For each point, itself if it is a vertex, and otherwise NONE. */
function ownVertices(pointCount: number, omitted: Uint32Array): Int32Array {
  const vertices = new Int32Array(pointCount);
  for (let point = 0; point < pointCount; point++) vertices[point] = point;
  for (const point of omitted) vertices[point] = NONE;
  return vertices;
}

/** For each point, the vertex that it was merged into, or NONE. Crossings come after `mergedInto`, and are not merged. */
export function mergedRepresentativesOf(
  { pointCount }: Mesh,
  omitted: Uint32Array,
  mergedInto: Int32Array,
): Int32Array {
  const vertices = ownVertices(pointCount, omitted);
  return vertices.map((vertex, point) => (point < mergedInto.length ? vertices[mergedInto[point]] : vertex));
}

/** For each point, the vertex at its position, or NONE. With weights or heights, that need not be the first there. */
export function representativesOf({ points, dimension, pointCount }: Mesh, omitted: Uint32Array): Int32Array {
  const representatives = ownVertices(pointCount, omitted);
  if (omitted.length === 0) return representatives;
  const firsts = firstAtEachPosition(points, dimension);
  const vertexByFirst = new Int32Array(pointCount).fill(NONE);
  for (const vertex of representatives) if (vertex !== NONE) vertexByFirst[firsts[vertex]] = vertex;
  for (const point of omitted) representatives[point] = vertexByFirst[firsts[point]];
  return representatives;
}
