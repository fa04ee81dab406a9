import { delaunay, type VoronoiCell, voronoi } from '@hull/delaunay';
import { boxOf, type Projection } from '../compute/projection';
import type { Dataset, Figure } from '../model';
import { colorOf } from './palette';
import { fan, innermostFirst, MAX_EDGES, outline } from './shapes';

const MAX_CELLS = { flat: 200_000, solid: 3000 };
/** Solid cells are drawn this much of their size, so that the gaps show how they fit. */
const SHRINK = 0.8;

function boundsOf(dataset: Dataset): { min: number[]; max: number[] } {
  const { center, reach } = boxOf(dataset);
  // The second term keeps the margin from rounding away, far from the origin.
  const margin = Math.max(0.1 * Math.max(...reach) || 1, 2 ** -48 * Math.max(...center.map(Math.abs)));
  return {
    min: center.map((x, axis) => Math.max(x - reach[axis] - margin, -Number.MAX_VALUE)),
    max: center.map((x, axis) => Math.min(x + reach[axis] + margin, Number.MAX_VALUE)),
  };
}

function polygonsOf(cell: VoronoiCell, dimension: number, first: number): number[][] {
  if (dimension === 3) return cell.faces.map((face) => Array.from(face.vertices, (corner) => first + corner));
  return [Array.from({ length: cell.vertices.length / dimension }, (_, corner) => first + corner)];
}

function drawCells(dataset: Dataset, project: Projection): Figure {
  const { coordinates, dimension } = dataset;
  const diagram = voronoi(coordinates, { dimension, bounds: boundsOf(dataset) });
  const sites = project(coordinates);
  const solid = dimension === 3;
  const chosen = innermostFirst(sites).subarray(0, solid ? MAX_CELLS.solid : MAX_CELLS.flat);
  const [corners, colors, triangles, edges]: number[][] = [[], [], [], []];
  for (const site of chosen) {
    const cell = diagram.cell(site);
    if (!cell) continue;
    for (const polygon of polygonsOf(cell, dimension, corners.length / dimension)) {
      for (const corner of fan(polygon)) triangles.push(corner);
      for (const corner of outline(polygon)) edges.push(corner);
    }
    const middle = solid ? cell.centroid : null;
    cell.vertices.forEach((x, i) => {
      corners.push(middle ? SHRINK * x + (1 - SHRINK) * middle[i % 3] : x);
      if (i % dimension === 0) colors.push(...colorOf(site));
    });
  }
  const positions = project(corners);
  const { rank, omitted } = diagram.triangulation;
  return {
    layers: [
      {
        style: solid ? 'block' : 'tile',
        positions,
        index: Uint32Array.from(triangles),
        colors: Uint8Array.from(colors),
      },
      { style: 'seam', positions, index: Uint32Array.from(edges) },
      { style: 'site', positions: sites, index: chosen },
      // On a line, cells have no area to colour, so their ends are marked.
      ...(dimension === 1 ? [{ style: 'horizonEnd', positions } as const] : []),
    ],
    extent: positions,
    facts: [
      ['Rank', rank],
      ['Cells', sites.length / 3 - omitted.length],
      ['Voronoi vertices', diagram.vertexCount],
    ],
    notes: [
      `Cells are clipped to a box around the points${solid ? ', and shrunk to show how they fit' : ''}.`,
      ...(chosen.length < sites.length / 3 ? [`Only the ${chosen.length} cells nearest the middle are drawn.`] : []),
    ],
  };
}

/** Above three dimensions cells overlap in any projection, so only their edges are drawn. */
function drawSkeleton(dataset: Dataset, project: Projection): Figure {
  const { coordinates, dimension } = dataset;
  const { circumcenters, neighbors, rank, omitted } = delaunay(coordinates, { dimension });
  const { min, max } = boundsOf(dataset);
  const inBox = (simplex: number): boolean =>
    circumcenters.subarray(simplex * dimension, (simplex + 1) * dimension).every((x, k) => min[k] <= x && x <= max[k]);
  const edges: number[] = [];
  for (let slot = 0; slot < neighbors.length && edges.length < 2 * MAX_EDGES; slot++) {
    const simplex = Math.floor(slot / (rank + 1));
    if (neighbors[slot] > simplex && inBox(simplex) && inBox(neighbors[slot])) edges.push(simplex, neighbors[slot]);
  }
  return {
    layers: [
      { style: 'mesh', positions: project(circumcenters), index: Uint32Array.from(edges) },
      { style: 'site', positions: project(coordinates) },
    ],
    facts: [
      ['Rank', rank],
      ['Cells', coordinates.length / dimension - omitted.length],
    ],
    notes: [`${edges.length < 2 * MAX_EDGES ? 'The' : 'Some'} edges of cells within the points' box are drawn.`],
  };
}

/** The Voronoi diagram of the points. */
export function drawVoronoi(dataset: Dataset, project: Projection): Figure {
  return (dataset.dimension > 3 ? drawSkeleton : drawCells)(dataset, project);
}
