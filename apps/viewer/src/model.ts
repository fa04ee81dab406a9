// What the page and its worker say to each other. All of it survives structured cloning.
import type { StyleName } from './stage/styles';

/** Named points: coordinate `k` of point `i` is `coordinates[i * dimension + k]`. */
export interface Dataset {
  readonly name: string;
  readonly dimension: number;
  readonly coordinates: Float64Array;
  readonly labels?: readonly string[];
  /** What was assumed or left out in reading the file. */
  readonly notes?: readonly string[];
}

export type View = 'hull' | 'delaunay' | 'voronoi';

/** Dots, segments or triangles, as the style says. */
export interface Layer {
  readonly style: StyleName;
  /** Three stage coordinates a corner. */
  readonly positions: Float32Array;
  /** The corners in use, in drawing order; all of them when left out. */
  readonly index?: Uint32Array;
  /** Red, green and blue a corner. */
  readonly colors?: Uint8Array;
}

/** A result as it is shown. */
export interface Figure {
  readonly layers: readonly Layer[];
  /** Stage positions for the camera to take in, where those are not the points themselves. */
  readonly extent?: Float32Array;
  readonly facts: readonly (readonly [name: string, value: number])[];
  readonly notes: readonly string[];
}

/** A dataset's points on the stage. */
export interface Cloud {
  readonly positions: Float32Array;
  readonly notes: readonly string[];
}
