import { MemoryBudget } from '@hull/geom/internal';
import { Overlay } from '../constraints/overlay';
import { delaunay } from '../delaunay';
import { meshOf } from '../mesh';
import { labelByCover } from '../polygons/cover';
import { type Piece, piecesOf } from '../polygons/pieces';
import type { Rings } from '../polygons/rings';
import { type ClippedCell, closedRing } from './clipped-cell';
import { massOfPieces } from './mass';

/**
 * Cuts closed cells, given as rings by site, to the polygons in `rings`, to which it adds the cells' own. All the rings
 * become edges of one triangulation, and each triangle goes to one cell at most. So the pieces, as rounded, are valid
 * and do not overlap.
 */
export function cutCells(cells: ReadonlyMap<number, Float64Array>, rings: Rings): ClippedCell[] {
  if (cells.size === 0) return [];
  const sites = [...cells.keys()];
  // The owners of the cells' rings are negative, and the label of a cell is its position plus 1.
  for (const [position, ring] of [...cells.values()].entries()) rings.add(ring, -(position + 1));
  const plain = delaunay(new Float64Array(rings.coordinates), { dimension: 2 });
  if (plain.rank < 2) return [];
  const overlay = new Overlay(plain, plain, rings.edges(), { budget: new MemoryBudget() });
  const labels = labelByCover(overlay, rings.owners, (cover) => {
    let least = 0;
    let isInside = false;
    for (const owner of cover) {
      least = Math.min(least, owner);
      isInside ||= owner >= 0;
    }
    return isInside ? -least : 0;
  });

  const mesh = meshOf(overlay.sites, overlay.connectivity());
  const piecesByCell = sites.map((): Piece[] => []);
  for (const piece of piecesOf(mesh, labels)) piecesByCell[piece.label - 1].push(piece);
  return piecesByCell.flatMap((pieces, position) => {
    if (pieces.length === 0) return [];
    const polygons = pieces.map((piece) => piece.rings.map((ring) => closedRing(mesh.points, ring.length, ring)));
    const { volume, centroid } = massOfPieces(mesh, pieces);
    return [{ site: sites[position], polygons, volume, centroid }];
  });
}
