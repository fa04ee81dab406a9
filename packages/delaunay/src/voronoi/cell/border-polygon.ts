import { isModerate, ROUNDING } from '../../arithmetic/rounding';
import { NONE } from '../../mesh';
import type { Dual } from '../dual';
import type { CellParts } from './cell';
import { crossingOf } from './crossing';
import { BOX_SIDES, CutBox } from './cut-box';
import { VERTEX_TOLERANCE } from './from-shape';
import { MOST_VERTICES } from './inner-cell';
import { polygonMass } from './polygon-mass';
import type { Slab } from './slab';
import { untangle } from './untangle';

/**
 * The short way to a 2-d cell that meets the sides of a box: the box is cut by the bisector of each neighbor, in
 * doubles. It gives what the general path would, in the same order, and leaves every doubtful cell to that.
 */
export class BorderPolygon {
  readonly #dual: Dual;
  readonly #box = new CutBox(MOST_VERTICES);
  /** By the number of its line: the site beyond a bisector, and the leading triangle at which its edge starts. */
  readonly #neighbors = new Int32Array(BOX_SIDES + MOST_VERTICES);
  readonly #triangles = new Int32Array(BOX_SIDES + MOST_VERTICES);
  #lineCount = 0;

  /** For a region that is a closed box and nothing else. */
  constructor(dual: Dual) {
    this.#dual = dual;
  }

  /** For a site that has a star: its cell, null if that is outside the box, or undefined if it is in doubt. */
  partsOf(site: number, slab: Slab): CellParts | null | undefined {
    const { mesh, region } = this.#dual;
    const box = this.#box;
    box.reset(region.min, region.max, mesh.points[2 * site], mesh.points[2 * site + 1]);
    this.#lineCount = BOX_SIDES;
    if (!this.#cutAround(site)) return undefined;
    const { count, corners, errors } = box;
    if (count === 0) return null;

    let reach = 0;
    let error = 0;
    for (let k = 0; k < count; k++) {
      reach = Math.max(reach, Math.abs(corners[2 * k]), Math.abs(corners[2 * k + 1]));
      error = Math.max(error, errors[k]);
    }
    if (!isModerate(reach * reach)) return undefined;
    const centroid = slab.doubles(2);
    const volume = polygonMass(corners, count, reach, error + (count + 8) * ROUNDING * reach, centroid);
    for (let axis = 0; axis < 2; axis++)
      centroid[axis] = region.clamp(mesh.points[2 * site + axis] + centroid[axis], axis);
    return Number.isNaN(volume) ? undefined : this.#copy(site, volume, centroid, slab);
  }

  /** Turns counter-clockwise round the site, from the hull's edge if the site is on that. */
  #cutAround(site: number): boolean {
    const { leaders, mesh, stars } = this.#dual;
    const { simplices, neighbors } = mesh;
    const slotOf = (triangle: number, step: number): number => {
      const own = simplices[3 * triangle] === site ? 0 : simplices[3 * triangle + 1] === site ? 1 : 2;
      return 3 * triangle + ((own + step) % 3);
    };
    // A triangle is (site, behind, ahead). The next lies opposite `behind`, and the one before opposite `ahead`.
    let first = stars.start[site];
    let before = neighbors[slotOf(first, 2)];
    while (before !== NONE && before !== stars.start[site]) {
      first = before;
      before = neighbors[slotOf(first, 2)];
    }
    if (before === NONE && !this.#cut(site, simplices[slotOf(first, 1)], NONE)) return false;
    let triangle = first;
    do {
      const next = neighbors[slotOf(triangle, 1)];
      const hasEdge = next === NONE || leaders[next] !== leaders[triangle];
      if (hasEdge && !this.#cut(site, simplices[slotOf(triangle, 2)], leaders[triangle])) return false;
      triangle = next;
    } while (triangle !== first && triangle !== NONE);
    return true;
  }

  #cut(site: number, neighbor: number, triangle: number): boolean {
    const { points, weights } = this.#dual.mesh;
    const x = points[2 * neighbor] - points[2 * site];
    const y = points[2 * neighbor + 1] - points[2 * site + 1];
    const square = x * x + y * y;
    const gain = weights ? weights[neighbor] - weights[site] : 0;
    if (this.#lineCount === this.#neighbors.length || !isModerate(square)) return false;
    this.#neighbors[this.#lineCount] = neighbor;
    this.#triangles[this.#lineCount++] = triangle;
    return this.#box.cut(x, y, (square - gain) / 2, 2 * ROUNDING * (square + Math.abs(gain)));
  }

  /** The position of the corner that the general path starts from: the first Voronoi vertex in the star, or NONE. */
  #firstCorner(site: number): number {
    const { leaders, stars } = this.#dual;
    let corner = this.#cornerAt(leaders[stars.start[site]]);
    if (corner !== NONE) return corner;
    for (const triangle of stars.around(site)) {
      corner = this.#cornerAt(leaders[triangle]);
      if (corner !== NONE) break;
    }
    return corner;
  }

  /** The position of the corner at the center of a leading triangle, or NONE if the box has cut that off. */
  #cornerAt(leader: number): number {
    const { count, edges } = this.#box;
    for (let k = 0, before = count - 1; k < count; before = k++) {
      const isVertex = edges[k] >= BOX_SIDES && edges[before] >= BOX_SIDES;
      if (isVertex && this.#triangles[edges[k]] === leader) return k;
    }
    return NONE;
  }

  #copy(site: number, volume: number, centroid: Float64Array, slab: Slab): CellParts | undefined {
    const { centers, mesh, region } = this.#dual;
    const { count, edges } = this.#box;
    const first = this.#firstCorner(site);
    if (first === NONE) return undefined;
    let neighborCount = 0;
    for (let k = 0; k < count; k++) if (edges[k] >= BOX_SIDES) neighborCount++;

    const vertices = slab.doubles(2 * count);
    const neighbors = slab.indexes(neighborCount);
    const levelOf = (side: number): number => (side % 2 === 0 ? region.min : region.max)[side >> 1];
    for (let k = 0, at = 0; k < count; k++) {
      const line = edges[(first + k) % count];
      const before = edges[(first + k + count - 1) % count];
      if (line >= BOX_SIDES) neighbors[at++] = this.#neighbors[line];
      const side = Math.min(line, before);
      const other = Math.max(line, before);
      if (side < BOX_SIDES) {
        const axis = side >> 1;
        const across =
          other < BOX_SIDES ? levelOf(other) : crossingOf(mesh, site, this.#neighbors[other], axis, levelOf(side));
        if (Number.isNaN(across)) return undefined;
        vertices[2 * k + axis] = levelOf(side) + 0;
        vertices[2 * k + 1 - axis] = across + 0;
      } else {
        const triangle = this.#triangles[line];
        if (centers.error(triangle) > VERTEX_TOLERANCE * Math.sqrt(volume)) return undefined;
        for (let axis = 0; axis < 2; axis++)
          vertices[2 * k + axis] = region.clamp(centers.coordinate(triangle, axis), axis);
      }
    }
    untangle(vertices, centroid[0], centroid[1]);
    return { vertices, rays: slab.empty(), lines: slab.empty(), neighbors, volume, centroid };
  }
}
