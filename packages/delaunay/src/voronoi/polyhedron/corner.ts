import type { IntegerRow } from '@hull/geom/internal';

/** The wall at infinity, on which every ray lies. Other walls are numbered as {@link Frame.wall} says. */
export const AT_INFINITY = -1;

/** A vertex or a ray of a cell. */
export interface Corner {
  /** The walls that it lies on, exactly. */
  walls: number[];
  /** A vertex's coordinates relative to the site; null for a ray. */
  readonly position: number[] | null;
  /** A bound on the error of each of those coordinates. */
  readonly error: number;
  /** The leading simplex of the Voronoi vertex that it is, or `NONE`. */
  readonly simplex: number;
  /** Homogeneous coordinates. A Voronoi vertex gets them when first needed. */
  exact: IntegerRow | undefined;
  /** The cuts that went into `exact` since it was last in lowest terms. */
  readonly depth: number;
}

/** A convex set with an interior, by its double description: what generates it, and the walls that each corner is on. */
export interface Polyhedron {
  readonly corners: Corner[];
  /** Directions that lie in every wall. */
  readonly lines: readonly IntegerRow[];
}

export const isRay = (corner: Corner): boolean => corner.position === null;

/** The corners on each wall, with the walls in order of first mention. */
export function cornersByWall<T extends { readonly walls: Iterable<number> }>(corners: readonly T[]): Map<number, T[]> {
  const byWall = new Map<number, T[]>();
  for (const corner of corners) {
    for (const wall of corner.walls) {
      const found = byWall.get(wall);
      if (found) found.push(corner);
      else byWall.set(wall, [corner]);
    }
  }
  return byWall;
}
