import { convexHull, type Face, type Hull } from '@hull/core';
import type { Projection } from '../compute/projection';
import { hullOf } from '../compute/results';
import type { Dataset, Figure, Layer, Settings } from '../model';
import { fan, MAX_EDGES } from './shapes';

/** Whether two vertices share enough faces to be joined by an edge, and not by a diagonal of the triangulation. */
function edgeTest(hull: Hull, faces: readonly Face[]): (a: number, b: number) => boolean {
  if (faces.length === hull.facetCount) return () => true;
  const facesAt: Set<number>[] = [];
  for (const vertex of hull.vertices) facesAt[vertex] = new Set();
  faces.forEach(({ vertices }, face) => {
    for (const vertex of vertices) facesAt[vertex].add(face);
  });
  return (a, b) => {
    const [few, many] = [facesAt[a], facesAt[b]].sort((p, q) => p.size - q.size);
    return [...few].filter((face) => many.has(face)).length >= hull.rank - 1;
  };
}

function edgesOf(hull: Hull, isEdge: (a: number, b: number) => boolean, pointCount: number): Uint32Array {
  const { rank, facets } = hull;
  if (rank === 1) return hull.vertices;
  const seen = new Set<number>();
  const edges: number[] = [];
  for (let i = 0; i < facets.length && edges.length < 2 * MAX_EDGES; i++) {
    for (let j = i - (i % rank); j < i; j++) {
      const key = Math.min(facets[i], facets[j]) * pointCount + Math.max(facets[i], facets[j]);
      if (!seen.has(key) && isEdge(facets[i], facets[j])) edges.push(facets[i], facets[j]);
      seen.add(key);
    }
  }
  return Uint32Array.from(edges);
}

/** The hull's filled shape. Above three dimensions that is its shadow: the hull of the projected points. */
export function skinOf(hull: Hull, positions: Float32Array): Layer {
  const { rank, facets, vertices } = hull.rank > 3 ? convexHull(positions, { dimension: 3 }) : hull;
  if (rank < 3) return { style: 'sheet', positions, index: Uint32Array.from(fan(vertices)) };
  return { style: hull.rank > 3 ? 'mist' : 'skin', positions, index: facets };
}

function measuresOf({ dimension, rank, volume, surface, measure }: Hull): Figure['facts'] {
  if (rank < dimension || rank === 1) return rank > 0 ? [[['Length', 'Area'][rank - 1] ?? 'Measure', measure]] : [];
  return [
    [dimension === 2 ? 'Area' : 'Volume', volume],
    [dimension === 2 ? 'Perimeter' : 'Surface', surface],
  ];
}

/** The faces, edges and vertices of a hull whose input is at `positions`. Glass shows what is inside more clearly. */
export function layersOf(
  hull: Hull,
  faces: readonly Face[],
  positions: Float32Array,
  isGlass: boolean,
): [Layer, Layer, Layer] {
  const skin = skinOf(hull, positions);
  return [
    isGlass && skin.style === 'skin' ? { ...skin, style: 'glass' } : skin,
    { style: isGlass ? 'wire' : 'edge', positions, index: edgesOf(hull, edgeTest(hull, faces), positions.length / 3) },
    { style: 'vertex', positions, index: hull.vertices },
  ];
}

/** The convex hull among its points. */
export function drawHull(dataset: Dataset, project: Projection, settings: Settings): Figure {
  const hull = hullOf(dataset, settings);
  const positions = project(dataset.coordinates);
  const faces = hull.faces();
  const layers = layersOf(hull, faces, positions, dataset.surface !== undefined);
  const edges = layers[1].index ?? [];
  return {
    layers: [{ style: 'point', positions }, ...layers],
    facts: [
      ['Rank', hull.rank],
      ['Vertices', hull.vertices.length],
      ['Facets', hull.facetCount],
      ...(faces.length < hull.facetCount ? [['Merged faces', faces.length] as const] : []),
      ...measuresOf(hull),
    ],
    notes: edges.length < 2 * MAX_EDGES ? [] : ['There are too many edges to draw them all.'],
  };
}
