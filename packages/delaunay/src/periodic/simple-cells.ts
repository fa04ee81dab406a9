import { isModerate, MEASURE_TOLERANCE, ROUNDING } from '../arithmetic/rounding';
import type { Centers } from '../centers/centers';
import type { Mesh } from '../mesh';
import type { Lists } from '../query/adjacency';
import type { CellParts } from '../voronoi/cell/cell';
import type { Slab } from '../voronoi/cell/slab';

/** A vertex's position in its cell must fit in a byte. */
const MOST_VERTICES = 255;
/** For each slot of a positive tetrahedron, the other three counter-clockwise from outside, and the first again. */
const OTHER_SLOTS = /* @__PURE__ */ Uint8Array.of(1, 2, 3, 1, 0, 3, 2, 0, 0, 1, 3, 0, 0, 2, 1, 0);

/** For each site, the positions in `simplices` that hold it. */
function slotsBySite({ simplices, pointCount }: Mesh): Lists {
  const starts = new Uint32Array(pointCount + 1);
  for (let slot = 0; slot < simplices.length; slot++) starts[simplices[slot]]++;
  for (let site = 0; site < pointCount; site++) starts[site + 1] += starts[site];
  const items = new Uint32Array(simplices.length);
  for (let slot = 0; slot < simplices.length; slot++) items[--starts[simplices[slot]]] = slot;
  return { starts, items };
}

/**
 * The quick way to a closed 3-d cell with no ties, as in a liquid or a glass. Each tetrahedron at the site gives one
 * vertex and the three edges that leave it, so nothing is searched or joined up: the cell is the sum of a cone for each
 * edge of each face, over the foot of that face.
 */
export class SimpleCells {
  readonly #centers: Centers;
  readonly #stars: Lists;
  /** For each tetrahedron of the latest star, the position of its center among the cell's vertices. */
  readonly #positionOf: Uint8Array;
  /** Relative to the site. */
  readonly #vertices = new Float64Array(3 * MOST_VERTICES);
  readonly #moments = new Float64Array(3);
  readonly #neighbors = new Uint32Array(3 * MOST_VERTICES);
  readonly #isNeighbor: Uint8Array;
  #neighborCount = 0;
  /** Bounds on the errors of `#vertices`, before the rounding of their own size. */
  readonly #errors = new Float64Array(MOST_VERTICES);
  /** The largest coordinate among `#vertices`, and the largest of `#errors`. */
  #reach = 0;
  #error = 0;

  constructor(centers: Centers) {
    this.#centers = centers;
    this.#stars = slotsBySite(centers.mesh);
    this.#positionOf = new Uint8Array(centers.mesh.simplexCount);
    this.#isNeighbor = new Uint8Array(centers.mesh.pointCount);
  }

  /** For a site whose cell is not open. Undefined if it is empty, has a tie, or is too thin for doubles. */
  partsOf(site: number, slab: Slab): CellParts | undefined {
    const start = this.#stars.starts[site];
    const count = this.#stars.starts[site + 1] - start;
    if (count === 0 || count > MOST_VERTICES) return undefined;
    const vertices = this.#placeVertices(site, start, count, slab);
    const volume = this.#measure(site, start, count);
    const neighbors = this.#takeNeighbors(slab);
    if (Number.isNaN(volume)) return undefined;
    const centroid = slab.doubles(3);
    const { points } = this.#centers.mesh;
    for (let axis = 0; axis < 3; axis++) centroid[axis] = points[3 * site + axis] + this.#moments[axis] / (24 * volume);
    const none = slab.doubles(0);
    return { vertices, rays: none, lines: none, neighbors, volume, centroid };
  }

  #placeVertices(site: number, start: number, count: number, slab: Slab): Float64Array {
    const centers = this.#centers;
    const { points } = centers.mesh;
    const { items } = this.#stars;
    const relative = this.#vertices;
    const vertices = slab.doubles(3 * count);
    let reach = 0;
    let error = 0;
    for (let k = 0; k < count; k++) {
      const simplex = items[start + k] >>> 2;
      this.#positionOf[simplex] = k;
      this.#errors[k] = centers.error(simplex);
      error = Math.max(error, this.#errors[k]);
      for (let axis = 0; axis < 3; axis++) {
        const x = centers.relative(simplex, axis, points[3 * site + axis]);
        if (Math.abs(x) > reach) reach = Math.abs(x);
        relative[3 * k + axis] = x;
        vertices[3 * k + axis] = centers.coordinate(simplex, axis);
      }
    }
    this.#reach = reach;
    this.#error = error;
    return vertices;
  }

  /** Sets `#moments`, notes the neighbors, and returns the volume; NaN if an edge or the volume is in doubt. */
  #measure(site: number, start: number, count: number): number {
    const { points, weights, simplices, neighbors } = this.#centers.mesh;
    const { items } = this.#stars;
    const vertices = this.#vertices;
    const positionOf = this.#positionOf;
    const isNeighbor = this.#isNeighbor;
    const listed = this.#neighbors;
    // The rounding of products and sums is charged to the vertices as well.
    const rounding = (3 * count + 16) * ROUNDING * this.#reach;
    const shortest = 6 * (this.#error + rounding);
    const siteX = points[3 * site];
    const siteY = points[3 * site + 1];
    const siteZ = points[3 * site + 2];
    let isSure = isModerate(this.#reach * this.#reach);
    let found = 0;
    let total = 0;
    let slope = 0;
    let xMoment = 0;
    let yMoment = 0;
    let zMoment = 0;
    for (let k = 0; k < count; k++) {
      const slot = items[start + k] & 3;
      const at = items[start + k] - slot;
      const ax = vertices[3 * k];
      const ay = vertices[3 * k + 1];
      const az = vertices[3 * k + 2];
      let feet = 0;
      for (let side = 4 * slot; side < 4 * slot + 3; side++) {
        // The face toward `other` goes on to the tetrahedron opposite the slot after `other`'s.
        const other = simplices[at + OTHER_SLOTS[side]];
        const next = 3 * positionOf[neighbors[at + OTHER_SLOTS[side + 1]]];
        const bx = vertices[next];
        const by = vertices[next + 1];
        const bz = vertices[next + 2];
        if (Math.abs(bx - ax) + Math.abs(by - ay) + Math.abs(bz - az) <= shortest) isSure = false;
        // A repeat is written and then overwritten, which spares a branch that cannot be foreseen.
        listed[found] = other;
        found += 1 - isNeighbor[other];
        isNeighbor[other] = 1;

        const x = points[3 * other] - siteX;
        const y = points[3 * other + 1] - siteY;
        const z = points[3 * other + 2] - siteZ;
        const lean = weights ? (weights[site] - weights[other]) / (2 * (x * x + y * y + z * z)) : 0;
        const share = 0.5 + lean;
        const cone = share * (x * (ay * bz - az * by) + y * (az * bx - ax * bz) + z * (ax * by - ay * bx));
        total += cone;
        feet += (0.5 + Math.abs(lean)) * (Math.abs(x) + Math.abs(y) + Math.abs(z));
        xMoment += cone * (share * x + ax + bx);
        yMoment += cone * (share * y + ay + by);
        zMoment += cone * (share * z + az + bz);
      }
      // A vertex is in two cones of each of its faces.
      slope += feet * (this.#errors[k] + rounding);
    }
    this.#neighborCount = found;
    this.#moments[0] = xMoment;
    this.#moments[1] = yMoment;
    this.#moments[2] = zMoment;
    const error = 4 * slope * (this.#reach + shortest);
    return isSure && error < MEASURE_TOLERANCE * total ? total / 6 : Number.NaN;
  }

  /** Ascending, as the faces of the general path are. */
  #takeNeighbors(slab: Slab): Uint32Array {
    const sorted = slab.indexes(this.#neighborCount);
    for (let k = 0; k < sorted.length; k++) {
      const neighbor = this.#neighbors[k];
      this.#isNeighbor[neighbor] = 0;
      let at = k;
      for (; at > 0 && sorted[at - 1] > neighbor; at--) sorted[at] = sorted[at - 1];
      sorted[at] = neighbor;
    }
    return sorted;
  }
}
