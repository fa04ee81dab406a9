import type { Triangulation } from '@hull/delaunay';
import { pickPoints, rowAt } from '@hull/geom/internal';
import type { Projection } from '../compute/projection';
import { hullOf, triangulationOf } from '../compute/results';
import type { Dataset, Fact, Figure, Settings } from '../model';
import { skinOf } from './hull';
import { Pieces } from './pieces';
import { innermostFirst, MAX_EDGES } from './shapes';

const NOUNS = ['Simplices', 'Segments', 'Triangles', 'Tetrahedra'];
const MAX_TETRAHEDRA = 40_000;
const TETRAHEDRON = [
  [1, 2, 3],
  [0, 3, 2],
  [0, 1, 3],
  [0, 2, 1],
];

function drawTetrahedra(
  { points, pointCount, simplices, simplexCount }: Triangulation,
  project: Projection,
): Omit<Figure, 'facts'> {
  const centers = new Float64Array(3 * simplexCount);
  for (let slot = 0; slot < simplices.length; slot++) {
    for (let axis = 0; axis < 3; axis++) centers[3 * (slot >> 2) + axis] += points[3 * simplices[slot] + axis] / 4;
  }
  const pieces = new Pieces(3);
  const all = { coordinates: points, dimension: 3, count: pointCount };
  for (const simplex of innermostFirst(project(centers)).subarray(0, MAX_TETRAHEDRA)) {
    const { coordinates } = pickPoints(all, simplices.subarray(4 * simplex, 4 * simplex + 4));
    pieces.add(simplex, coordinates, TETRAHEDRON, rowAt(centers, 3, simplex));
  }
  const positions = project(points);
  const isWhole = simplexCount <= MAX_TETRAHEDRA;
  const layers = pieces.layers(project);
  return {
    layers: [...layers, ...(isWhole ? [{ style: 'site', positions, anchors: positions } as const] : [])],
    extent: isWhole ? positions : layers[0].positions,
    notes: isWhole ? [] : [`Only the ${MAX_TETRAHEDRA} tetrahedra nearest the middle are drawn.`],
  };
}

function drawEdges(triangulation: Triangulation, positions: Float32Array): Uint32Array {
  const edges: number[] = [];
  const drawn = new Uint8Array(positions.length / 3);
  for (const point of innermostFirst(positions)) {
    if (edges.length >= 2 * MAX_EDGES) break;
    for (const other of triangulation.adjacent(point)) if (drawn[other]) edges.push(point, other);
    drawn[point] = 1;
  }
  return Uint32Array.from(edges);
}

/** The Delaunay triangulation: its tetrahedra in 3-d, and otherwise its edges within the hull that it fills. */
export function drawDelaunay(dataset: Dataset, project: Projection, settings: Settings): Figure {
  const triangulation = triangulationOf(dataset, settings);
  const { dimension, rank, pointCount } = triangulation;
  let edgeEnds = 0;
  for (let point = 0; point < pointCount; point++) edgeEnds += triangulation.adjacent(point).length;
  const facts: Fact[] = [
    ['Rank', rank],
    [NOUNS[rank] ?? NOUNS[0], triangulation.simplexCount],
    ['Edges', edgeEnds / 2],
    ['Repeated points', triangulation.omitted.length],
  ];
  if (dimension === 3 && rank === 3) return { ...drawTetrahedra(triangulation, project), facts };

  const positions = project(dataset.coordinates);
  const edges = drawEdges(triangulation, positions);
  const skin = skinOf(hullOf(dataset, settings), positions);
  return {
    layers: [
      skin.style === 'skin' ? { ...skin, style: 'mist' } : skin,
      { style: 'mesh', positions, index: edges },
      { style: 'site', positions },
    ],
    facts,
    notes: edges.length < edgeEnds ? ['Only the edges nearest the middle are drawn.'] : [],
  };
}
