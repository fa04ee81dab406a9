import type { FlatPoints } from '@hull/geom';
import type { Boundary, HullStats } from '../boundary';
import type { Links, Solution } from '../mesh';

/** A solution, with the flat that it lies in. */
export type Outline = Solution & Pick<Boundary, 'axes' | 'section'>;

/** The boundary of an outline. It leaves the links to be made on first use. */
export class Solved implements Boundary {
  readonly dimension: number;
  readonly rank: number;
  readonly axes: readonly number[];
  readonly vertices: Uint32Array;
  readonly coordinates: Float64Array;
  readonly stats: HullStats;
  readonly section: Uint32Array | undefined;
  readonly #links: Links;

  constructor(outline: Outline, input: FlatPoints, coordinates: Float64Array) {
    this.dimension = input.dimension;
    this.rank = input.count === 0 ? -1 : outline.axes.length;
    this.axes = outline.axes;
    this.vertices = outline.vertices;
    this.coordinates = coordinates;
    this.stats = outline.stats;
    this.section = outline.section;
    this.#links = outline.links;
  }

  get corners(): Uint32Array {
    return this.#links.corners;
  }

  get neighbors(): Int32Array {
    return this.#links.neighbors;
  }
}
