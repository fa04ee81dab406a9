import { readFileSync } from 'node:fs';
import { clipCells, delaunay, voronoi } from '@hull/delaunay';
import { toRows } from '@hull/geom/internal';
import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { merge, mesh } from 'topojson-client';
import { inBench } from '../paths';
import { scaled } from '../workloads/shapes';
import { type Contest, nativeRun, timed } from './contest';

const OUTLINE_VERTICES = 2000;

const dataset = (name: string): string => readFileSync(inBench(`node_modules/vega-datasets/data/${name}`), 'utf8');

/** The borders of the counties of the United States: each point once, and each edge once. */
function counties(scale?: number): { points: Float64Array; edges: Uint32Array } {
  const map = JSON.parse(dataset('us-10m.json'));
  const indexes = new Map<string, number>();
  const points: number[] = [];
  const edges = new Map<string, number[]>();
  const lines = mesh(map, map.objects.counties).coordinates;
  for (const line of lines.slice(0, scaled(lines.length, scale))) {
    const path = line.map((position) => {
      if (!indexes.has(`${position}`)) indexes.set(`${position}`, points.push(...position) / 2 - 1);
      return indexes.get(`${position}`) as number;
    });
    for (let k = 1; k < path.length; k++) {
      const ends = [Math.min(path[k - 1], path[k]), Math.max(path[k - 1], path[k])];
      if (ends[0] !== ends[1]) edges.set(`${ends}`, ends);
    }
  }
  return { points: Float64Array.from(points), edges: Uint32Array.from([...edges.values()].flat()) };
}

/** Constrainautor throws on an edge that crosses another or passes through a point. It goes on without those. */
function constrainautor(points: Float64Array, edges: Uint32Array): number[] {
  const constrainer = new Constrainautor(new Delaunator(points));
  const accepted: number[] = [];
  for (let at = 0; at < edges.length; at += 2) {
    try {
      constrainer.constrainOne(edges[at], edges[at + 1]);
      accepted.push(edges[at], edges[at + 1]);
    } catch {
      // The edge is left out of both sides' input.
    }
  }
  return accepted;
}

/** The mainland of the United States, thinned evenly. */
function mainland(): number[][] {
  const map = JSON.parse(dataset('us-10m.json'));
  const rings = merge(map, map.objects.states.geometries).coordinates.map(([outline]) => outline);
  const longest = rings.reduce((best, ring) => (ring.length > best.length ? ring : best));
  const step = Math.max(longest.length / OUTLINE_VERTICES, 1);
  return Array.from({ length: Math.round(longest.length / step) }, (_, k) => longest[Math.floor(k * step)]);
}

/** Longitudes and latitudes. The last two cells of a row are the latitude and the longitude. */
function airports(): Float64Array {
  const [, ...rows] = dataset('airports.csv').trim().split('\n');
  return Float64Array.from(rows.flatMap((row) => row.split(',').slice(-2).reverse().map(Number)));
}

/** Constrained triangulations and clipped cells, on the maps of `vega-datasets`. */
export const OUTLINE_CONTESTS: readonly Contest[] = [
  {
    id: 'counties-cgal',
    title: 'constrained Delaunay, the county outlines',
    peer: 'CGAL',
    needs: 'cgal-constrained',
    floor: 1,
    async prepare(scale) {
      const { points, edges } = counties(scale);
      // native/cgal-constrained.cpp explains this list.
      const input = Float64Array.from([points.length / 2, ...points, ...edges]);
      return {
        ours: () => timed(() => delaunay(points, { dimension: 2, edges })),
        theirs: nativeRun('cgal-constrained', 'delaunay', input, 1),
      };
    },
  },
  {
    id: 'counties-constrainautor',
    title: 'constrained Delaunay, the county outlines that the peer accepts',
    peer: 'Delaunator with Constrainautor',
    needs: 'constrainautor',
    floor: 2,
    async prepare(scale) {
      const { points, edges: all } = counties(scale);
      const edges = Uint32Array.from(constrainautor(points, all));
      const pairs = toRows(Float64Array.from(edges), 2) as [number, number][];
      return {
        ours: () => timed(() => delaunay(points, { dimension: 2, edges })),
        theirs: () => timed(() => new Constrainautor(new Delaunator(points), pairs)),
      };
    },
  },
  {
    id: 'clip-airports',
    title: 'Voronoi cells of the airports, cut to the outline of the United States',
    peer: 'the same cells, uncut',
    floor: 1 / 5,
    async prepare() {
      const coordinates = airports();
      const outline = [mainland()];
      return {
        ours: () => timed(() => clipCells(voronoi(coordinates, { dimension: 2 }), outline)),
        theirs: () => timed(() => voronoi(coordinates, { dimension: 2 }).cells()),
      };
    },
  },
];
