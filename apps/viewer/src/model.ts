// What the page and its worker say to each other. All of it survives structured cloning.
import type { Precision, Tolerance } from '@hull/geom';
import type { StyleName } from './stage/styles';

/** The triangles of a mesh file, in the space of its points. */
export interface Surface {
  readonly coordinates: Float64Array;
  readonly index: Uint32Array;
}

/** Named points: coordinate `k` of point `i` is `coordinates[i * dimension + k]`. */
export interface Dataset {
  readonly name: string;
  readonly dimension: number;
  readonly coordinates: Float64Array;
  readonly precision?: Precision;
  readonly labels?: readonly string[];
  readonly surface?: Surface;
  /** What was assumed or left out in reading the file. */
  readonly notes?: readonly string[];
}

export type View = 'hull' | 'enclose' | 'box' | 'alpha' | 'delaunay' | 'voronoi';

/** What the user has chosen that changes a result, or where it is drawn. */
export interface Settings {
  readonly tolerance?: Tolerance;
  /** Whether the points are longitudes and latitudes on a globe. */
  readonly sphere?: boolean;
  /** Whether the picture gives each axis the same length, whatever its range. */
  readonly stretch?: boolean;
  /** Of an alpha shape; chosen by the library if left out. */
  readonly radius?: number;
  /** Of an enclosing hull. */
  readonly maxVertices?: number;
}

/** Dots, segments or triangles, as the style says. */
export interface Layer {
  readonly style: StyleName;
  /** Three stage coordinates a corner. */
  readonly positions: Float32Array;
  /** The corners in use, in drawing order; all of them when left out. */
  readonly index?: Uint32Array;
  /** Red, green and blue a corner. */
  readonly colors?: Uint8Array;
  /** For a layer that can be cut, the stage position of the piece that each corner belongs to. */
  readonly anchors?: Float32Array;
}

export type Fact = readonly [name: string, value: number];

/** A result as it is shown. */
export interface Figure {
  readonly layers: readonly Layer[];
  /** Stage positions for the camera to take in, where those are not the points themselves. */
  readonly extent?: Float32Array;
  readonly facts: readonly Fact[];
  readonly notes: readonly string[];
}

/** A dataset's points on the stage. */
export interface Cloud {
  readonly positions: Float32Array;
  /** For each point, about how far its neighbors are on the stage. */
  readonly spacings: Float32Array;
  /** The longest side of the points' box, in their own units. */
  readonly size: number;
  /** Whether the points could be longitudes and latitudes. */
  readonly fitsGlobe: boolean;
  /** Whether the points range much further along one axis than along another. */
  readonly isNarrow: boolean;
  /** The stage position of the globe's center, if the points are on one. */
  readonly globeCenter?: Float32Array;
  /** What is drawn behind every view: a mesh's own surface, or the globe. */
  readonly backdrop: readonly Layer[];
  readonly notes: readonly string[];
}
