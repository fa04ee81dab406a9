import { HullError } from '@hull/geom';
import { describe } from '@hull/geom/internal';
import { type Polygons, readRings } from '../polygons/rings';
import type { CellParts } from '../voronoi/cell/cell';
import { Voronoi } from '../voronoi/diagram';
import { Region } from '../voronoi/region';
import { type ClippedCell, wholeCell } from './clipped-cell';
import { cutCells } from './cut-cells';
import { isStrictlyConvex, Outline } from './outline';

/** In sizes of the polygons. Cells that meet a frame cost more, and corners on a very far one would lose digits. */
const FRAME_MARGIN = 16;

/**
 * The cells of a 2-d diagram, cut to any polygons, with holes and islands. Entry `i` belongs to point `i`, and is null
 * where nothing is left of a cell. The pieces tile the polygons, or what the diagram's own `bounds` leave of them.
 * Polygons that overlap count as their union.
 *
 * @throws HullError when the diagram is not in 2-d, or the polygons are malformed.
 */
export function clipCells(diagram: Voronoi, polygons: Polygons): (ClippedCell | null)[] {
  checkDiagram(diagram);
  const rings = readRings(polygons);
  const clipped = new Array<ClippedCell | null>(diagram.triangulation.pointCount).fill(null);
  if (rings.owners.length === 0 || diagram.rank < 0) return clipped;
  const outline = new Outline(rings);
  const cells = closedCells(diagram, outline.tree.box);

  // Few cells need cutting. The others lie in groups, each wholly inside or wholly outside.
  const toCut = new Map<number, Float64Array>();
  const isWhole = new Uint8Array(cells.length);
  for (let site = 0; site < cells.length; site++) {
    const ring = cells[site]?.vertices;
    if (!ring) continue;
    if (isStrictlyConvex(ring) && !outline.touches(ring)) isWhole[site] = 1;
    else toCut.set(site, ring);
  }
  for (let first = isWhole.indexOf(1); first >= 0; first = isWhole.indexOf(1, first)) {
    const [x, y] = (cells[first] as CellParts).vertices;
    const group = takeGroup(cells, isWhole, first);
    if (outline.contains(x, y)) for (const site of group) clipped[site] = wholeCell(site, cells[site] as CellParts);
  }
  for (const cell of cutCells(toCut, rings)) clipped[cell.site] = cell;
  return clipped;
}

function checkDiagram(diagram: Voronoi): void {
  if (!(diagram instanceof Voronoi)) {
    throw new HullError('INVALID_INPUT', `The diagram is ${describe(diagram)}. Give the result of voronoi().`);
  }
  if (diagram.dimension === 2 || diagram.dimension === 0) return;
  throw new HullError(
    'INVALID_INPUT',
    `Polygons can cut only 2-d cells, but the diagram is in ${diagram.dimension}-d. Use its option 'clip' instead.`,
  );
}

/** The cells, closed exactly by a frame that keeps clear of a box. None if the box has no area. */
function closedCells(diagram: Voronoi, [left, bottom, right, top]: readonly number[]): (CellParts | null)[] {
  if (left === right || bottom === top) return [];
  const { region } = diagram;
  const [across, up] = [FRAME_MARGIN * (right - left), FRAME_MARGIN * (top - bottom)];
  const min = [left - across, bottom - up].map((x, axis) => Math.max(x, region.min[axis], -Number.MAX_VALUE));
  const max = [right + across, top + up].map((x, axis) => Math.min(x, region.max[axis], Number.MAX_VALUE));
  if (min[0] >= max[0] || min[1] >= max[1]) return [];
  // The frame has taken in the sides of the region's box.
  return diagram.cellsWithin(new Region(2, { min, max }, region.rows.slice(region.sideCount)));
}

/** The marked sites that can be reached from `first` through marked neighbors. Their marks are cleared. */
function takeGroup(cells: readonly (CellParts | null)[], marks: Uint8Array, first: number): number[] {
  const group = [first];
  marks[first] = 0;
  for (let member = 0; member < group.length; member++) {
    const { neighbors } = cells[group[member]] as CellParts;
    for (let k = 0; k < neighbors.length; k++) {
      if (marks[neighbors[k]]) group.push(neighbors[k]);
      marks[neighbors[k]] = 0;
    }
  }
  return group;
}
