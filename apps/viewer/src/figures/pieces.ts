import type { Projection } from '../compute/projection';
import type { Layer } from '../model';
import { colorOf } from './palette';
import { fan, outline } from './shapes';

/** Solid pieces are drawn this much of their size, so that the gaps show how they fit. */
const SHRINK = 0.88;

/** Gathers convex cells or tetrahedra, each with a color and corners of its own. */
export class Pieces {
  readonly #dimension: number;
  readonly #corners: number[] = [];
  readonly #anchors: number[] = [];
  readonly #colors: number[] = [];
  readonly #triangles: number[] = [];
  readonly #edges: number[] = [];

  constructor(dimension: number) {
    this.#dimension = dimension;
  }

  /** The `polygons` are positions in `vertices`. A solid shrinks toward its `center`, and is cut away by it. */
  add(
    key: number,
    vertices: ArrayLike<number>,
    polygons: readonly ArrayLike<number>[],
    center: ArrayLike<number> | null,
  ): void {
    const dimension = this.#dimension;
    const first = this.#corners.length / dimension;
    for (const polygon of polygons) {
      for (const corner of fan(polygon)) this.#triangles.push(first + corner);
      for (const corner of outline(polygon)) this.#edges.push(first + corner);
    }
    for (let i = 0; i < vertices.length; i++) {
      const middle = dimension === 3 && center ? center[i % 3] : vertices[i];
      this.#corners.push(dimension === 3 ? SHRINK * vertices[i] + (1 - SHRINK) * middle : vertices[i]);
      if (dimension === 3) this.#anchors.push(middle);
      if (i % dimension === 0) this.#colors.push(...colorOf(key));
    }
  }

  /** The faces and the edges. */
  layers(project: Projection): [Layer, Layer] {
    const isSolid = this.#dimension === 3;
    const shared = { positions: project(this.#corners), anchors: isSolid ? project(this.#anchors) : undefined };
    return [
      {
        ...shared,
        style: isSolid ? 'block' : 'tile',
        index: Uint32Array.from(this.#triangles),
        colors: Uint8Array.from(this.#colors),
      },
      { ...shared, style: 'seam', index: Uint32Array.from(this.#edges) },
    ];
  }
}
