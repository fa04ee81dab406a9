import {
  exactDeterminant,
  exactDot,
  type IntegerRow,
  largestMagnitude,
  lowestTerms,
  signOf,
  UNDERFLOW,
  unitVector,
} from '@hull/geom/internal';
import { isModerate, MEASURE_TOLERANCE, ROUNDING } from '../../arithmetic/rounding';
import { type Wide, wide, wideProduct, wideRatio } from '../../arithmetic/wide';
import { NONE } from '../../mesh';
import type { Dual } from '../dual';
import type { Corner } from './corner';
import { bisectorWall, heightAbove, regionWall, type Wall } from './wall';

/** A cut can double the length of a corner's integers. After this many, finding their common divisor pays. */
const DEEPEST = 3;

/** The arithmetic of one cell: in doubles relative to its site where their error allows, and otherwise exact. */
export class Frame {
  readonly dual: Dual;
  readonly site: number;
  readonly dimension: number;
  readonly #walls = new Map<number, Wall>();
  /** The share of a measure's relative error that each of its factors may take. */
  readonly #tolerance: number;

  constructor(dual: Dual, site: number) {
    this.dual = dual;
    this.site = site;
    this.dimension = dual.mesh.dimension;
    this.#tolerance = MEASURE_TOLERANCE / (this.dimension + 1);
  }

  /** A bisector has the number of the site beyond it. The region's rows follow on from the last site. */
  wall(number: number): Wall {
    let wall = this.#walls.get(number);
    if (!wall) {
      const { centers, mesh, region } = this.dual;
      wall =
        number < mesh.pointCount
          ? bisectorWall(centers, this.site, number)
          : regionWall(centers, this.site, region.rows[number - mesh.pointCount]);
      this.#walls.set(number, wall);
    }
    return wall;
  }

  /** The corner at the center of a simplex, on no walls yet. */
  centerCorner(simplex: number): Corner {
    const { centers, mesh } = this.dual;
    const position: number[] = [];
    let reach = 0;
    for (let axis = 0; axis < this.dimension; axis++) {
      position.push(centers.relative(simplex, axis, mesh.points[this.site * this.dimension + axis]));
      reach = Math.max(reach, Math.abs(position[axis]));
    }
    const error = centers.error(simplex) + 2 * ROUNDING * reach;
    return { walls: [], position, error, simplex, exact: undefined, depth: 0 };
  }

  /** The vertex or ray with these homogeneous coordinates. */
  exactCorner(coordinates: IntegerRow, walls: number[], cuts: number): Corner {
    const [exact, depth] = cuts > DEEPEST ? [lowestTerms(coordinates), 0] : [coordinates, cuts];
    if (exact[this.dimension] === 0n) return { walls, position: null, error: 0, simplex: NONE, exact, depth };
    const sites = this.dual.centers.exact;
    const position = sites.round(exact, sites.point(this.site));
    const error = ROUNDING * position.reduce((reach, x) => Math.max(reach, Math.abs(x)), 0) + UNDERFLOW;
    return { walls, position, error, simplex: NONE, exact, depth };
  }

  exact(corner: Corner): IntegerRow {
    corner.exact ??= this.dual.centers.exact.center(corner.simplex);
    return corner.exact;
  }

  /** A ray's unit vector. */
  direction(ray: Corner): number[] {
    return unitVector(this.exact(ray), this.dimension);
  }

  /** -1 inside the wall, 0 on it and 1 beyond. */
  side(corner: Corner, wall: Wall): number {
    const height = corner.position ? heightAbove(wall, corner.position, corner.error, 1) : NaN;
    return Number.isNaN(height) ? signOf(exactDot(wall.exact().row, this.exact(corner))) : Math.sign(height);
  }

  /** How far a vertex is inside a wall, times the length of the wall's normal. */
  clearance(vertex: Corner, wall: Wall): Wide {
    const height = heightAbove(wall, vertex.position as number[], vertex.error, this.#tolerance);
    if (!Number.isNaN(height)) return wide(-height);
    const { row, exponent } = wall.exact();
    const point = this.exact(vertex);
    return wideRatio(-exactDot(row, point), point[this.dimension], exponent + this.dual.centers.exact.exponent);
  }

  /** The determinant of the normals of `dimension` walls. */
  determinant(numbers: readonly number[]): Wide {
    const { minors } = this.dual;
    for (let row = 0; row < numbers.length; row++) {
      const { normal } = this.wall(numbers[row]);
      for (let axis = 0; axis < normal.length; axis++) minors.matrix[row * normal.length + axis] = normal[axis];
    }
    const estimate = minors.determinant(this.#tolerance);
    if (!Number.isNaN(estimate)) return wide(estimate);
    const walls = numbers.map((number) => this.wall(number).exact());
    const exponent = walls.reduce((sum, wall) => sum + wall.exponent, 0);
    return wideRatio(exactDeterminant(walls.map(({ row }) => row.slice(0, -1))), 1n, exponent);
  }

  normalLength(wall: Wall): Wide {
    const length = Math.hypot(...wall.normal);
    if (isModerate(length)) return wide(length);
    const { row, exponent } = wall.exact();
    const largestShare = Math.max(...unitVector(row, this.dimension).map(Math.abs));
    return wideProduct(wideRatio(largestMagnitude(row.slice(0, -1)), 1n, exponent), wide(1 / largestShare));
  }
}
