import type { Boundary } from '../boundary';
import { type Chart, chartOf } from './chart';
import { type Content, centroidOf, contentOf } from './content';
import { equationsOf } from './equations';
import { FacetNormals } from './facet-normals';

/** The geometry that measures, faces and queries share, each part computed on first use. */
export class Solid {
  readonly boundary: Boundary;
  readonly #known: {
    chart?: Chart;
    normals?: FacetNormals;
    equations?: Float64Array;
    content?: Content;
    centroid?: Float64Array;
  } = {};

  constructor(boundary: Boundary) {
    this.boundary = boundary;
  }

  /** From rank 0 up. */
  get chart(): Chart {
    this.#known.chart ??= chartOf(this.boundary);
    return this.#known.chart;
  }

  /** From rank 1 up. */
  get normals(): FacetNormals {
    this.#known.normals ??= new FacetNormals(this.chart);
    return this.#known.normals;
  }

  /** From rank 1 up. */
  get content(): Content {
    this.#known.content ??= contentOf(this.normals);
    return this.#known.content;
  }

  get centroid(): Float64Array {
    const { rank, coordinates } = this.boundary;
    this.#known.centroid ??= rank > 0 ? centroidOf(this.chart, this.content) : coordinates.slice();
    return this.#known.centroid;
  }

  get equations(): Float64Array {
    this.#known.equations ??= this.boundary.rank > 0 ? equationsOf(this.normals) : new Float64Array(0);
    return this.#known.equations;
  }
}
