import { HullError } from '@hull/geom';
import { describe } from '@hull/geom/internal';
import { budgetBeside } from '../budget';
import { type Polygons, readRings } from '../polygons/rings';
import { Voronoi } from '../voronoi/diagram';
import { Region } from '../voronoi/region';
import type { VoronoiCell } from '../voronoi/types';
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
  const toCut: VoronoiCell[] = [];
  const whole = cells.map((cell) => {
    if (!cell || (isStrictlyConvex(cell.vertices) && !outline.touches(cell.vertices))) return cell;
    toCut.push(cell);
    return null;
  });
  for (const first of whole) {
    if (!first) continue;
    const isInside = outline.contains(first.vertices[0], first.vertices[1]);
    for (const cell of takeGroup(whole, first)) if (isInside) clipped[cell.site] = wholeCell(cell);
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
function closedCells(diagram: Voronoi, [left, bottom, right, top]: readonly number[]): (VoronoiCell | null)[] {
  if (left === right || bottom === top) return [];
  const { triangulation, region } = diagram;
  const [across, up] = [FRAME_MARGIN * (right - left), FRAME_MARGIN * (top - bottom)];
  const min = [left - across, bottom - up].map((x, axis) => Math.max(x, region.min[axis], -Number.MAX_VALUE));
  const max = [right + across, top + up].map((x, axis) => Math.min(x, region.max[axis], Number.MAX_VALUE));
  if (min[0] >= max[0] || min[1] >= max[1]) return [];
  // The first rows of a region are the sides of its box, which the frame has taken in.
  const halfspaces = region.rows.slice([...region.min, ...region.max].filter(Number.isFinite).length);
  return new Voronoi(triangulation, new Region(2, { min, max }, halfspaces), budgetBeside(triangulation)).cells();
}

/** Takes a cell out of the list, with all that can be reached from it through neighbors in the list. */
function takeGroup(cells: (VoronoiCell | null)[], first: VoronoiCell): VoronoiCell[] {
  const group = [first];
  cells[first.site] = null;
  for (const { neighbors } of group) {
    for (let k = 0; k < neighbors.length; k++) {
      const neighbor = cells[neighbors[k]];
      if (neighbor) group.push(neighbor);
      cells[neighbors[k]] = null;
    }
  }
  return group;
}
