import { rowAt } from '@hull/geom/internal';
import type { Projection } from '../compute/projection';
import { clippingBoxOf, diagramOf, triangulationOf } from '../compute/results';
import type { Dataset, Figure, Settings } from '../model';
import { Pieces } from './pieces';
import { innermostFirst, MAX_EDGES } from './shapes';

const MAX_CELLS = { flat: 200_000, solid: 3000 };

function drawCells(dataset: Dataset, project: Projection, settings: Settings): Figure {
  const { coordinates, dimension } = dataset;
  const diagram = diagramOf(dataset, settings);
  const sites = project(coordinates);
  const solid = dimension === 3;
  const chosen = innermostFirst(sites).subarray(0, solid ? MAX_CELLS.solid : MAX_CELLS.flat);
  const pieces = new Pieces(dimension);
  for (const site of chosen) {
    const cell = diagram.cell(site);
    if (!cell) continue;
    const polygons = solid
      ? cell.faces.map((face) => face.vertices)
      : [Array.from({ length: cell.vertices.length / dimension }, (_, corner) => corner)];
    pieces.add(site, cell.vertices, polygons, cell.centroid);
  }
  const layers = pieces.layers(project);
  const [{ positions }] = layers;
  const { rank, omitted } = diagram.triangulation;
  return {
    layers: [
      ...layers,
      { style: 'site', positions: sites, index: chosen, anchors: solid ? sites : undefined },
      // On a line, cells have no area to color, so their ends are marked.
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
function drawSkeleton(dataset: Dataset, project: Projection, settings: Settings): Figure {
  const { coordinates, dimension } = dataset;
  const { circumcenters, neighbors, rank, omitted } = triangulationOf(dataset, settings);
  const { min, max } = clippingBoxOf(dataset);
  const inBox = (simplex: number): boolean =>
    rowAt(circumcenters, dimension, simplex).every((x, k) => min[k] <= x && x <= max[k]);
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
export function drawVoronoi(dataset: Dataset, project: Projection, settings: Settings): Figure {
  return (dataset.dimension > 3 ? drawSkeleton : drawCells)(dataset, project, settings);
}
