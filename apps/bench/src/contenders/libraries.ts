import type { FlatPoints } from '@hull/geom';
import { toRows } from '@hull/geom/internal';
import type { Answer, Task } from './protocol';

/** Loads a library and converts the input. What it returns is timed; what that returns sums up the result. */
type Prepare = (input: FlatPoints) => Promise<() => () => Answer>;

function checksumOf({ coordinates, dimension }: FlatPoints, indexes: Iterable<number>): number {
  const words = new Uint32Array(coordinates.buffer, coordinates.byteOffset, 2 * coordinates.length);
  let sum = 0;
  for (const index of indexes) {
    for (let k = 0; k < 2 * dimension; k++) sum = (sum + words[2 * dimension * index + k]) >>> 0;
  }
  return sum;
}

function distinct(count: number, indexes: Iterable<number>): Uint32Array {
  const isUsed = new Uint8Array(count);
  for (const index of indexes) isUsed[index] = 1;
  return new Uint32Array(count).map((_, index) => index).filter((index) => isUsed[index]);
}

function hullAnswer(input: FlatPoints, facets: Uint32Array | number[]): Answer {
  const vertices = distinct(input.count, facets);
  return { points: vertices.length, pieces: facets.length / input.dimension, checksum: checksumOf(input, vertices) };
}

const delaunayAnswer = (input: FlatPoints, simplices: Uint32Array): Answer => ({
  points: distinct(input.count, simplices).length,
  pieces: simplices.length / (input.dimension + 1),
  checksum: checksumOf(input, simplices),
});

const cellsAnswer = (corners: number[]): Answer => ({
  points: corners.length,
  pieces: corners.reduce((sum, count) => sum + count, 0),
  checksum: 0,
});

/** How each JavaScript library does each task that it can. */
export const LIBRARIES: Record<string, Partial<Record<Task, Prepare>>> = {
  hull: {
    async hull(input) {
      const { convexHull } = await import('@hull/core');
      return () => {
        const { vertices, facets, rank } = convexHull(input.coordinates, { dimension: input.dimension });
        return () => ({ points: vertices.length, pieces: facets.length / rank, checksum: checksumOf(input, vertices) });
      };
    },
    async delaunay(input) {
      const { delaunay } = await import('@hull/delaunay');
      return () => {
        const { simplices } = delaunay(input.coordinates, { dimension: input.dimension });
        return () => delaunayAnswer(input, simplices);
      };
    },
    async cells({ coordinates }) {
      const { voronoi } = await import('@hull/delaunay');
      return () => {
        const diagram = voronoi(coordinates, { dimension: 2, bounds: { min: [-1, -1], max: [1, 1] } });
        const polygons = Array.from(diagram.cells(), (cell) => cell?.vertices);
        return () => cellsAnswer(polygons.flatMap((polygon) => (polygon ? polygon.length / 2 : [])));
      };
    },
  },
  three: {
    async hull(input) {
      const { Vector3 } = await import('three');
      const { ConvexHull } = await import('three/addons/math/ConvexHull.js');
      const vectors = toRows(input.coordinates, 3).map(([x, y, z]) => new Vector3(x, y, z));
      const indexes = new Map(vectors.map((vector, index) => [vector, index]));
      return () => {
        const { faces } = new ConvexHull().setFromPoints(vectors);
        return () => {
          const edges = faces.flatMap(({ edge }) => [edge.prev, edge, edge.next]);
          return hullAnswer(
            input,
            edges.map((edge) => indexes.get(edge.head().point) as number),
          );
        };
      };
    },
  },
  quickhull3d: {
    async hull(input) {
      const { default: quickhull } = await import('quickhull3d');
      const rows = toRows(input.coordinates, 3) as [number, number, number][];
      return () => {
        const facets = quickhull(rows);
        return () => hullAnswer(input, facets.flat());
      };
    },
  },
  'convex-hull': {
    async hull(input) {
      const { default: convexHull } = await import('convex-hull');
      const rows = toRows(input.coordinates, input.dimension);
      return () => {
        const facets = convexHull(rows);
        return () => hullAnswer(input, facets.flat());
      };
    },
  },
  delaunator: {
    async delaunay(input) {
      const { default: Delaunator } = await import('delaunator');
      return () => {
        const { triangles } = new Delaunator(input.coordinates);
        return () => delaunayAnswer(input, triangles);
      };
    },
  },
  'd3-delaunay': {
    async cells({ coordinates }) {
      const { Delaunay } = await import('d3-delaunay');
      return () => {
        const polygons = Array.from(new Delaunay(coordinates).voronoi([-1, -1, 1, 1]).cellPolygons());
        // Its polygons repeat their first corner.
        return () => cellsAnswer(polygons.map((polygon) => polygon.length - 1));
      };
    },
  },
};
