import {
  angleOfIntegers,
  exactDifference,
  exactDot,
  exactNormal,
  floorOfRoot,
  type IntegerRow,
  negate,
  unitVector,
} from '@hull/geom/internal';
import type { Lists } from '../query/adjacency';
import type { Circle } from './circle';
import { writePlace } from './degrees';
import type { Directions } from './directions';
import { regionWithin } from './rim';
import type { SphericalHull, Tile, Tiling } from './tiling';

/** No site, or one that has the whole sphere. */
export const loneTiling = (count: number): Tiling => ({
  tile: () => ({ vertices: new Float64Array(0), neighbors: new Uint32Array(0), area: 4 * Math.PI }),
  triangles: () => new Uint32Array(0),
  hull: () => ({ vertices: new Uint32Array(count), area: 0 }),
  adjacency: () => ({ starts: new Uint32Array(count + 1), items: new Uint32Array(0) }),
});

/** Two or more sites on one circle. Their cells are lunes, which all run from the circle's pole to the opposite one. */
export class LuneTiling implements Tiling {
  readonly #directions: Directions;
  readonly #circle: Circle;
  /** For each site, the one before it on the circle and the one after. */
  readonly #sides: Uint32Array;

  constructor(directions: Directions, circle: Circle) {
    const { order } = circle;
    this.#directions = directions;
    this.#circle = circle;
    this.#sides = new Uint32Array(2 * order.length);
    for (const [k, site] of order.entries()) {
      const after = order[(k + 1) % order.length];
      this.#sides[2 * site + 1] = after;
      this.#sides[2 * after] = site;
    }
  }

  tile(site: number): Tile {
    const { pole } = this.#circle;
    const [before, after] = this.#sides.subarray(2 * site, 2 * site + 2);
    const [arriving, leaving] = [this.#middleAfter(before), this.#middleAfter(site)];
    const vertices = new Float64Array(8);
    for (const [k, vector] of [pole, arriving, negate(pole), leaving].entries()) {
      const [x, y, z] = unitVector(vector, 3);
      writePlace(x, y, z, vertices, 2 * k);
    }
    if (before === after) return { vertices, neighbors: Uint32Array.of(before), area: 2 * Math.PI };
    return { vertices, neighbors: Uint32Array.of(before, after), area: 2 * this.#angleBetween(arriving, leaving) };
  }

  triangles(): Uint32Array {
    const { order, isGreat } = this.#circle;
    return Uint32Array.from(isGreat ? [] : order.slice(2).flatMap((site, k) => [order[0], order[k + 1], site]));
  }

  hull(): SphericalHull {
    const { order, isGreat, pole } = this.#circle;
    if (!isGreat) return regionWithin(this.#directions, order, order.slice(0, 3));
    // The sites cover a part of the circle if they leave a gap of more than half of it.
    const end = order.find((site) => {
      const ends = [site, this.#after(site)].map((other) => this.#directions.row(other));
      const angle = this.#angleBetween(ends[0], ends[1]);
      return exactDot(pole, exactNormal(ends)) < 0n && angle > -Math.PI;
    });
    return { vertices: Uint32Array.from(end === undefined ? order : [this.#after(end), end]), area: 0 };
  }

  adjacency(): Lists {
    return { starts: new Uint32Array(this.#directions.count + 1).map((_, site) => 2 * site), items: this.#sides };
  }

  #after(site: number): number {
    return this.#sides[2 * site + 1];
  }

  /** A vector toward the middle of the edge between a site's cell and the next one's. */
  #middleAfter(site: number): bigint[] {
    // A tangent turns toward the axis as it goes round, so the earlier one less the later one points away from it.
    const { tangents } = this.#circle;
    return exactDifference(tangents[site], tangents[this.#after(site)]);
  }

  /** The angle round the pole, between two vectors at right angles to it. */
  #angleBetween(from: IntegerRow, to: IntegerRow): number {
    const { pole } = this.#circle;
    return angleOfIntegers(
      exactDot(pole, exactNormal([from, to])),
      exactDot(from, to) * floorOfRoot(exactDot(pole, pole)),
    );
  }
}
