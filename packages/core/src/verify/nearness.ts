import type { FlatPoints } from '@hull/geom';
import {
  boundsOf,
  EPSILON,
  exactDot,
  lengthOf,
  pickPoints,
  ratioToDouble,
  rowAt,
  toIntegerRows,
} from '@hull/geom/internal';
import { unitFor } from '../measure/scales';
import { ListSupport, NearestFinder, type Support } from '../query/nearest-finder';
import { SupportFinder } from '../query/support';
import { adjacencyOf } from '../tolerance/adjacency';
import type { Claim } from './claim';
import type { Faults } from './faults';

/** Checks a hull against its tolerance. A search only proposes a mean of vertices; its distance is found in integers. */
export class Nearness {
  readonly #points: FlatPoints;
  readonly #claim: Claim;
  readonly #corners: FlatPoints;
  readonly #finder: NearestFinder;
  readonly #tolerance: number;
  /** How much further than the nearest mean a proposed one may be. */
  readonly #roundOff: number;

  constructor(points: FlatPoints, claim: Claim, tolerance: number) {
    const { min, max } = boundsOf(points);
    this.#points = points;
    this.#claim = claim;
    this.#corners = pickPoints(points, claim.vertices);
    this.#finder = new NearestFinder(this.#corners.coordinates, points.dimension);
    this.#finder.unit = unitFor(Math.max(...max, ...min.map((low) => -low)));
    this.#tolerance = tolerance;
    this.#roundOff = 8 * lengthOf(max.map((high, k) => EPSILON * high - EPSILON * min[k])) + 8 * EPSILON * tolerance;
  }

  /** Checks the points that may be `outside`. `heightOf` gives a point's distance from the flat that they were put in. */
  check(outside: Iterable<number>, heightOf: (point: number) => number, faults: Faults): void {
    const support = new SupportFinder({ ...this.#corners, vertices: this.#claim.vertices });
    let furthest = 0;
    for (const point of outside) {
      const distance = Math.hypot(heightOf(point), this.#distance(point, support, 0));
      furthest = Math.max(furthest, distance);
      if (distance <= this.#tolerance + this.#roundOff) continue;
      faults.add(
        'points beyond the tolerance',
        `Point ${point} lies ${distance} outside, which is beyond the tolerance.`,
      );
    }
    if (this.#claim.rank > 1) this.#checkNeeded(this.#tolerance / 2 - furthest - this.#roundOff, faults);
  }

  /** A vertex within `room` of its neighbors could go, and leave every point well within the tolerance. */
  #checkNeeded(room: number, faults: Faults): void {
    const { vertices, facets, rank } = this.#claim;
    if (!(room > 0)) return;
    const numbers = new Map(Array.from(vertices, (vertex, number) => [vertex, number]));
    const adjacency = adjacencyOf(facets, rank, () => true);
    const support = new ListSupport(this.#corners.coordinates);
    vertices.forEach((vertex) => {
      support.members = Array.from(adjacency.get(vertex) ?? [], (other) => numbers.get(other) as number);
      if (this.#distance(vertex, support, support.members[0]) > room) return;
      faults.add('needless vertices', `Vertex ${vertex} is no corner: it is well within the tolerance of the others.`);
    });
  }

  #distance(point: number, support: Support, start: number): number {
    const { coordinates, dimension } = this.#points;
    const target = rowAt(coordinates, dimension, point);
    this.#finder.find(target, support, start);
    const { corners, weights, size } = this.#finder.corral;
    const ends = Array.from(corners.subarray(0, size), (corner) => rowAt(this.#corners.coordinates, dimension, corner));
    const { rows, exponent } = toIntegerRows([target, ...ends]);
    const [goal, ...others] = rows;
    const [shares] = toIntegerRows([weights.subarray(0, size)]).rows;
    const total = shares.reduce((sum, share) => sum + share);
    const gaps = goal.map((x, k) => {
      const steps = others.map((row) => row[k] - x);
      return ratioToDouble(exactDot(shares, steps), total, exponent);
    });
    return lengthOf(gaps);
  }
}
