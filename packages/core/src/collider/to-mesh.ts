import type { Point } from '@hull/geom';
import {
  addMultiple,
  anObject,
  checkOptions,
  cross,
  difference,
  flattenPoint,
  lengthOf,
  normalize,
  numberThat,
  oneOf,
  rowAt,
} from '@hull/geom/internal';
import { convexHull } from '../convex-hull';
import type { Hull } from '../result/hull';
import { checkHull } from './arguments';
import { orientedBox } from './box/oriented-box';
import { inSpace, rowsOf, splitPoints } from './corners';
import { type RoundedHull, roundHull } from './rounded-hull';

/** The options of {@link toMesh}. */
export interface MeshOptions {
  /** Adds `normals` for flat shading. Each triangle then has three positions of its own. */
  readonly normals?: boolean;
  /** Adds `polygons`, for an engine that wants faces. */
  readonly polygons?: boolean;
  /** A hull that is thinner than this in some direction, such as a flat one, grows to it equally on both sides. */
  readonly thickness?: number;
  /** The point that becomes the mesh's origin, such as `hull.centroid`. It is subtracted before rounding to float32. */
  readonly origin?: Point;
}

/** The result of {@link toMesh}. */
export interface HullMesh {
  /** x, y and z of each corner. */
  readonly positions: Float32Array;
  /** Three rows of `positions` for each triangle, counter-clockwise from outside. */
  readonly indices: Uint32Array;
  /** With the option `normals`: the outward unit normal at each position. */
  readonly normals?: Float32Array;
  /** With the option `polygons`: the convex faces as rows of `positions`, counter-clockwise from outside. */
  readonly polygons?: number[][];
}

/** The points swept along each axis of their box that is shorter than `thickness`. Undefined if none is. */
function thicken(points: Float64Array, thickness: number): Float64Array | undefined {
  const hull = convexHull(points, { dimension: 3 });
  // No convex body is thinner than twice its volume over its surface.
  if (hull.rank < 0 || (2 * hull.volume) / hull.surface >= thickness) return undefined;
  const { axes, halfSizes } = orientedBox(hull);
  let swept: Float64Array[] | undefined;
  halfSizes.forEach((half, k) => {
    if (half >= thickness / 2) return;
    swept = (swept ?? splitPoints(points, 3)).flatMap((point) =>
      [1, -1].map((sign) => {
        const moved = point.slice();
        addMultiple(moved, rowAt(axes, 3, k), sign * (thickness / 2 - half));
        return moved;
      }),
    );
  });
  return swept && Float64Array.from(swept.flatMap((point) => [...point]));
}

function trianglesOf({ hull, polygons }: RoundedHull): Uint32Array {
  if (hull.rank === 3) return rowsOf(hull)(hull.facets);
  // The two sides fan out from neighboring corners, so they share no diagonal and each edge has two triangles.
  return Uint32Array.from(polygons.flatMap((ring) => ring.slice(2).flatMap((last, i) => [ring[0], ring[i + 1], last])));
}

function areaVector(points: Float64Array, a: number, b: number, c: number): Float64Array {
  const start = rowAt(points, 3, a);
  return cross(difference(rowAt(points, 3, b), start), difference(rowAt(points, 3, c), start));
}

/** The polygon, begun where its first three corners make the largest triangle: engines take the normal from those. */
function withFirmStart(polygon: number[], points: Float64Array): number[] {
  const at = (position: number): number => polygon[position % polygon.length];
  const areas = polygon.map((_, i) => lengthOf(areaVector(points, at(i), at(i + 1), at(i + 2))));
  const start = areas.reduce((best, area, i) => (area > areas[best] ? i : best), 0);
  return polygon.map((_, i) => at(start + i));
}

function withFlatNormals({ indices, polygons }: HullMesh, points: Float64Array): HullMesh {
  const positions = new Float32Array(3 * indices.length);
  const normals = new Float32Array(3 * indices.length);
  const copyOf = new Uint32Array(points.length / 3);
  for (let first = 0; first < indices.length; first += 3) {
    const normal = normalize(areaVector(points, indices[first], indices[first + 1], indices[first + 2]));
    for (let slot = first; slot < first + 3; slot++) {
      positions.set(rowAt(points, 3, indices[slot]), 3 * slot);
      normals.set(normal, 3 * slot);
      copyOf[indices[slot]] = slot;
    }
  }
  const faces = polygons && { polygons: polygons.map((polygon) => polygon.map((corner) => copyOf[corner])) };
  return { positions, indices: indices.map((_, slot) => slot), normals, ...faces };
}

/**
 * The hull as the arrays that renderers and physics engines take. In float32 it is still closed and convex, and no
 * triangle has zero area. A flat hull gives a mesh with two sides, and a 2-d hull lies in the plane z = 0. A segment or
 * a point gives no triangles, unless the option `thickness` makes it a solid.
 *
 * @throws HullError `INVALID_INPUT` above 3 dimensions or beyond the range of float32.
 */
export function toMesh(hull: Hull, options: MeshOptions = {}): HullMesh {
  checkHull(hull, 'toMesh', 3);
  checkOptions(options, {
    normals: oneOf(true, false),
    polygons: oneOf(true, false),
    thickness: numberThat('a finite distance of 0 or more', (value) => value >= 0 && value < Infinity),
    origin: anObject('a point'),
  });
  const { dimension, rank } = hull;
  const origin = options.origin && rank >= 0 ? flattenPoint(options.origin, dimension, "Option 'origin'") : undefined;
  const points = inSpace(origin ? hull.points.map((x, i) => x - origin[i % dimension]) : hull.points, dimension);
  const thick = options.thickness ? thicken(points, options.thickness) : undefined;
  const rounded = roundHull(thick ?? points, !thick && rank < 3);
  const corners = rounded.hull.points;
  const mesh: HullMesh = {
    positions: Float32Array.from(corners),
    indices: trianglesOf(rounded),
    ...(options.polygons && { polygons: rounded.polygons.map((polygon) => withFirmStart(polygon, corners)) }),
  };
  return options.normals ? withFlatNormals(mesh, corners) : mesh;
}
