import { next, previous } from '../constraints/sides';
import { type Mesh, NONE } from '../mesh';

/** A list for each point, end to end: that of point `i` runs from `starts[i]` to `starts[i + 1]`. */
export interface Lists {
  readonly starts: Uint32Array;
  readonly items: Uint32Array;
}

/** For each point, the simplices that have it as a vertex. */
function incidence({ simplices, simplexCount, pointCount, rank }: Mesh): Lists {
  const starts = new Uint32Array(pointCount + 1);
  for (let i = 0; i < simplices.length; i++) starts[simplices[i]]++;
  for (let point = 0; point < pointCount; point++) starts[point + 1] += starts[point];
  const items = new Uint32Array(simplices.length);
  for (let simplex = 0, at = 0; simplex < simplexCount; simplex++) {
    for (let k = 0; k <= rank; k++) items[--starts[simplices[at++]]] = simplex;
  }
  return { starts, items };
}

/**
 * For each point of a mesh of rank 2, the points that share an edge with it, in no special order. Each edge is the side
 * of a triangle once in each direction, and only an edge of the rim lacks its way back.
 */
export function adjacencyOfTriangles({ simplices, neighbors, pointCount }: Mesh): Lists {
  const starts = new Uint32Array(pointCount + 1);
  // The side opposite a slot runs from the vertex after it to the vertex before it.
  const rim: [from: number, to: number][] = [];
  for (let slot = neighbors.indexOf(NONE); slot >= 0; slot = neighbors.indexOf(NONE, slot + 1)) {
    rim.push([simplices[next(slot)], simplices[previous(slot)]]);
  }
  for (let slot = 0; slot < simplices.length; slot++) starts[simplices[slot]]++;
  for (const [, to] of rim) starts[to]++;
  for (let point = 0; point < pointCount; point++) starts[point + 1] += starts[point];
  const items = new Uint32Array(starts[pointCount]);
  for (let at = 0; at < simplices.length; at += 3) {
    items[--starts[simplices[at]]] = simplices[at + 1];
    items[--starts[simplices[at + 1]]] = simplices[at + 2];
    items[--starts[simplices[at + 2]]] = simplices[at];
  }
  for (const [from, to] of rim) items[--starts[to]] = from;
  return { starts, items };
}

/** For each point, the points that share an edge with it, ascending. */
export function adjacencyOf(mesh: Mesh): Lists {
  const { simplices, pointCount, rank } = mesh;
  const incident = incidence(mesh);
  const seenFrom = new Int32Array(pointCount);
  const forEachEdge = (visit: (from: number, to: number) => void): void => {
    seenFrom.fill(NONE);
    for (let from = pointCount - 1; from >= 0; from--) {
      seenFrom[from] = from;
      for (let i = incident.starts[from]; i < incident.starts[from + 1]; i++) {
        for (let k = 0; k <= rank; k++) {
          const to = simplices[incident.items[i] * (rank + 1) + k];
          if (seenFrom[to] !== from) visit(from, to);
          seenFrom[to] = from;
        }
      }
    }
  };

  const starts = new Uint32Array(pointCount + 1);
  forEachEdge((from) => starts[from]++);
  for (let point = 0; point < pointCount; point++) starts[point + 1] += starts[point];
  // Lists fill from their ends while `from` descends, so they need no sorting.
  const items = new Uint32Array(starts[pointCount]);
  forEachEdge((from, to) => {
    items[--starts[to]] = from;
  });
  return { starts, items };
}
