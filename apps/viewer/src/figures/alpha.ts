import type { Projection } from '../compute/projection';
import { alphaShapeOf } from '../compute/results';
import type { Dataset, Figure, Settings } from '../model';
import { pairsOf } from './shapes';

/** The alpha shape: its triangles in the plane, its surface in space, and the edges of that above 3-d. */
export function drawAlphaShape(dataset: Dataset, project: Projection, settings: Settings): Figure {
  const { rank, radius, simplices, simplexCount, boundary, volume } = alphaShapeOf(dataset, settings);
  const positions = project(dataset.coordinates);
  const edges = rank < 1 ? new Uint32Array(0) : rank === 1 ? simplices : pairsOf(boundary, rank);
  const isWhole = rank < 2 || edges.length === boundary.length * (rank - 1);
  return {
    layers: [
      ...(rank === 2 ? [{ style: 'sheet', positions, index: simplices } as const] : []),
      ...(rank === 3 ? [{ style: 'shell', positions, index: boundary } as const] : []),
      { style: rank === 3 ? 'seam' : 'edge', positions, index: edges },
      { style: 'point', positions },
    ],
    facts: [
      ['Radius', radius],
      ['Simplices', simplexCount],
      [['Length', 'Area'][dataset.dimension - 1] ?? 'Volume', volume],
    ],
    notes: isWhole ? [] : ['There are too many edges to draw them all.'],
  };
}
