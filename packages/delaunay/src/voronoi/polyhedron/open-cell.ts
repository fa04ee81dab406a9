import { lowestTerms, negate } from '@hull/geom/internal';
import { NONE } from '../../mesh';
import { AT_INFINITY, type Corner, type Polyhedron } from './corner';
import type { Frame } from './frame';

/** Puts a corner on the bisectors between the frame's site and the other sites of a simplex, but for one slot. */
function addWalls({ dual, site }: Frame, corner: Corner, simplex: number, skipped: number): void {
  const { simplices, rank } = dual.mesh;
  for (let slot = 0; slot <= rank; slot++) {
    const other = simplices[simplex * (rank + 1) + slot];
    if (slot !== skipped && other !== site) corner.walls.push(other);
  }
}

/**
 * A site's cell before clipping, read off its star: a vertex for each circumsphere, and a ray for each face of the
 * convex hull at the site. Null for a site without a star: the triangulation omits those whose cell has no interior.
 */
export function openCell(frame: Frame): Polyhedron | null {
  const { dual, site } = frame;
  const { simplices, neighbors, rank, furthest } = dual.mesh;
  if (dual.stars.start[site] === NONE) return null;

  // Simplices on one sphere, and sides in one plane, meet under one key.
  const found = new Map<number | string, Corner>();
  const cornerAt = (key: number | string, make: () => Corner): Corner => {
    if (!found.has(key)) found.set(key, make());
    return found.get(key) as Corner;
  };
  for (const simplex of dual.stars.around(site)) {
    const leader = dual.leaders[simplex];
    const vertex = cornerAt(leader, () => frame.centerCorner(leader));
    addWalls(frame, vertex, simplex, NONE);
    for (let slot = 0, at = simplex * (rank + 1); slot <= rank; slot++, at++) {
      if (neighbors[at] !== NONE || simplices[at] === site) continue;
      const outward = lowestTerms(dual.centers.exact.outward(simplex, slot));
      const ray = cornerAt(outward.join(), () =>
        frame.exactCorner(furthest ? negate(outward) : outward, [AT_INFINITY], 0),
      );
      addWalls(frame, ray, simplex, slot);
    }
  }

  const corners = [...found.values()];
  for (const corner of corners) if (corner.walls.length > rank) corner.walls = [...new Set(corner.walls)];
  return { corners, lines: dual.lines };
}
