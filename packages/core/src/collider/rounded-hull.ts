import { HullError } from '@hull/geom';
import { allFinite, pickPoints, projectPoints, roundOffOf } from '@hull/geom/internal';
import { convexHull } from '../convex-hull';
import type { Hull } from '../result/hull';
import { compactHull, rowsOf } from './corners';
import { centerPoints, roughAxes } from './frame';

/** A hull whose corners are float32 numbers, numbered as the rows of its `points`, and its faces. */
export interface RoundedHull {
  readonly hull: Hull;
  /** Counter-clockwise from outside. A flat hull has one for each side. */
  readonly polygons: number[][];
}

/** Faces are merged across no more than this share of the thickness, however coarse float32 is where the hull lies. */
const MOST_BLUR = 1e-3;
const MOST_PASSES = 4;

const cloudOf = (coordinates: Float64Array) => ({ coordinates, dimension: 3, count: coordinates.length / 3 });

/** The hull of the vertices that are corners by more than round-off. The others would only make slivers. */
function withoutNoise(start: Hull): RoundedHull {
  for (let hull = start, pass = 1; ; pass++) {
    const all = { ...cloudOf(hull.points), precision: 'float32' } as const;
    const breadth = hull.rank === hull.dimension ? hull.volume / hull.surface : 0;
    const faces = hull.faces(Math.min(roundOffOf(all), MOST_BLUR * breadth));
    const polygons = faces.map(({ vertices }) => Array.from(vertices));
    const corners = Uint32Array.from(new Set(polygons.flat())).sort();
    if (corners.length === hull.vertices.length || pass === MOST_PASSES) return { hull, polygons };
    hull = compactHull(pickPoints(all, corners).coordinates, 3);
  }
}

/** Points that were in one plane before they were rounded. Their outline is seen along the axis nearest its normal. */
function twoSided(points: Float64Array): RoundedHull {
  const normalSizes = roughAxes(centerPoints(points, 3).local)[2].map(Math.abs);
  const across = [0, 1, 2].filter((axis) => axis !== normalSizes.indexOf(Math.max(...normalSizes)));
  const outline = convexHull(projectPoints(cloudOf(points), across).coordinates, { dimension: 2 });
  const blur = MOST_BLUR * (outline.volume / outline.surface || 0);
  const sides = outline.faces(Math.min(roundOffOf({ ...cloudOf(points), precision: 'float32' }), blur));
  const corners = new Set(sides.map(({ vertices }) => vertices[0]));
  const ring = outline.rank === 2 ? outline.vertices.filter((vertex) => corners.has(vertex)) : outline.vertices;
  const hull = convexHull(pickPoints(cloudOf(points), ring).coordinates, { dimension: 3 });
  const front = Array.from(rowsOf(hull)(ring.map((_, position) => position)));
  return { hull, polygons: hull.rank < 2 ? [] : [front, front.toReversed()] };
}

/** Rounds 3-d points to float32 and takes their hull anew, since rounding can dent a surface or flatten a triangle. */
export function roundHull(points: Float64Array, isFlat: boolean): RoundedHull {
  const rounded = points.map(Math.fround);
  if (!allFinite(cloudOf(rounded))) {
    throw new HullError('INVALID_INPUT', 'The hull reaches past the largest float32 number. Scale the points down.');
  }
  const hull = compactHull(rounded, 3);
  if (hull.rank < 2) return { hull, polygons: [] };
  return hull.rank === 2 || isFlat ? twoSided(hull.points) : withoutNoise(hull);
}
