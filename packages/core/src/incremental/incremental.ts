import type { FlatPoints } from '@hull/geom';
import {
  DoublePoints,
  type ExactPlane,
  ExactSpan,
  exactDifference,
  exactHeight,
  exactPlane,
  type IntegerRow,
  type MemoryBudget,
  seededRandom,
  shuffled,
  toRows,
} from '@hull/geom/internal';
import type { HullStats } from '../boundary';
import { allAxes, type Mesh } from '../mesh';
import type { Task } from '../task';

interface Face {
  readonly corners: number[];
  readonly plane: ExactPlane;
}

const ridgeKey = (corners: readonly number[], omitted: number): string =>
  corners
    .toSpliced(omitted, 1)
    .sort((a, b) => a - b)
    .join();

/** For each ridge of these faces, the one or two faces that have it and the corner that it omits in each. */
function ridgesOf(faces: readonly Face[]): [face: number, omitted: number][][] {
  const ridges = new Map<string, [number, number][]>();
  faces.forEach(({ corners }, face) => {
    for (const omitted of corners.keys()) {
      const key = ridgeKey(corners, omitted);
      ridges.set(key, [...(ridges.get(key) ?? []), [face, omitted]]);
    }
  });
  return [...ridges.values()];
}

/** The first of each run of equal points, in seeded random order, with d + 1 independent ones moved to the front. */
function insertionOrder(points: FlatPoints, rows: readonly IntegerRow[], seed: number): number[] {
  const firsts = new Map<string, number>();
  toRows(points.coordinates, points.dimension).forEach((row, point) => {
    if (!firsts.has(row.join())) firsts.set(row.join(), point);
  });
  const distinct = [...firsts.values()];
  const [origin, ...rest] = Array.from(shuffled(distinct.length, seededRandom(seed)), (i) => distinct[i]);
  const span = new ExactSpan();
  const front = rest.filter(
    (point) => span.rank < points.dimension && span.add(exactDifference(rows[point], rows[origin])),
  );
  return [origin, ...front, ...rest.filter((point) => !front.includes(point))];
}

function toMesh(faces: readonly Face[], dimension: number, stats: HullStats): Mesh {
  const corners = faces.flatMap((face) => face.corners);
  const vertices = Uint32Array.from(new Set(corners)).sort();
  const numbers = new Map(Array.from(vertices, (vertex, number) => [vertex, number]));
  const neighbors = new Int32Array(corners.length);
  for (const [[a, slotA], [b, slotB]] of ridgesOf(faces)) {
    neighbors[a * dimension + slotA] = b;
    neighbors[b * dimension + slotB] = a;
  }
  return {
    axes: allAxes(dimension),
    stats,
    vertices,
    links: { corners: Uint32Array.from(corners, (corner) => numbers.get(corner) as number), neighbors },
  };
}

/**
 * The randomized incremental algorithm of Oertel's report (2003), in any dimension and in integers throughout. It
 * shares no step with Quickhull. Faces in the plane of a new point are replaced along with the visible ones, which
 * removes exactly the vertices that stop being extreme.
 */
export function incrementalHull(points: FlatPoints, budget: MemoryBudget, { options }: Task): Mesh {
  const { dimension, count } = points;
  const source = new DoublePoints(points);
  const rows = Array.from({ length: count }, (_, point) => source.row(point));
  const order = insertionOrder(points, rows, options.seed ?? 1);
  const faceOn = (corners: number[]): Face => ({ corners, plane: exactPlane(corners.map((corner) => rows[corner])) });
  // An object, two arrays and d + 1 integers of up to d doubles' bits each.
  const faceBytes = 200 + dimension * (40 + 8 * dimension);

  const [a, b, ...others] = order.slice(0, dimension);
  let faces = [faceOn([a, b, ...others]), faceOn([b, a, ...others])];
  const stats = { pointsProcessed: dimension, facetsCreated: 2, distanceTests: 0, exactTests: 0, maxOutside: 0 };
  for (let i = dimension; i < order.length; i++) {
    const volumes = faces.map((face) => exactHeight(face.plane, rows[order[i]]));
    stats.distanceTests += faces.length;
    options.onProgress?.({ done: i, total: count });
    if (!volumes.some((volume) => volume > 0n)) continue;
    const visible = faces.filter((_, face) => volumes[face] >= 0n);
    const horizon = ridgesOf(visible).filter((sides) => sides.length === 1);
    budget.reserve((horizon.length - visible.length) * faceBytes, 'the facets');
    const cone = horizon.map(([[face, omitted]]) => faceOn(visible[face].corners.with(omitted, order[i])));
    faces = faces.filter((_, face) => volumes[face] < 0n).concat(cone);
    stats.pointsProcessed++;
    stats.facetsCreated += cone.length;
  }
  return toMesh(faces, dimension, { ...stats, exactTests: stats.distanceTests });
}
