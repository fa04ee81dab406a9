import type { Boundary } from '../boundary';
import { type Chart, chartOf } from './chart';
import { type Content, centroidOf, contentOf } from './content';
import { equationsOf } from './equations';
import { FacetNormals } from './facet-normals';

/** The geometry that measures, faces and queries share, each part computed on first use. */
export class Solid {
  readonly boundary: Boundary;
  #chart: Chart | undefined;
  #normals: FacetNormals | undefined;
  #equations: Float64Array | undefined;
  #content: Content | undefined;
  #centroid: Float64Array | undefined;

  constructor(boundary: Boundary) {
    this.boundary = boundary;
  }

  /** From rank 0 up. */
  get chart(): Chart {
    this.#chart ??= chartOf(this.boundary);
    return this.#chart;
  }

  /** From rank 1 up. */
  get normals(): FacetNormals {
    this.#normals ??= new FacetNormals(this.chart);
    return this.#normals;
  }

  /** From rank 1 up. */
  get content(): Content {
    this.#content ??= contentOf(this.normals);
    return this.#content;
  }

  get centroid(): Float64Array {
    const { rank, coordinates } = this.boundary;
    this.#centroid ??= rank > 0 ? centroidOf(this.chart, this.content) : coordinates.slice();
    return this.#centroid;
  }

  get equations(): Float64Array {
    this.#equations ??= this.boundary.rank > 0 ? equationsOf(this.normals) : new Float64Array(0);
    return this.#equations;
  }
}
