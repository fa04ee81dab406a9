// The random distributions, for a box of 1. Directions are drawn in a cube and then normalized, as rbox draws them,
// so they are denser towards its corners.

import type { Recipe } from './recipe';
import { lensBase, pointOf, spiralPoint } from './shapes';

type Random = () => number;

export const inCube = (dimension: number, random: Random): number[] => pointOf(dimension, () => 2 * random() - 1);

export const scaled = (point: number[], factor: number): number[] => point.map((x) => x * factor);

const withLength = (point: number[], length: number): number[] => scaled(point, length / Math.hypot(...point));

/** Moves one coordinate to within `width` of the cube's surface. */
function nearSurface(point: number[], width: number, random: Random): number[] {
  const axis = Math.floor(random() * point.length);
  return point.with(axis, (point[axis] > 0 ? 1 : -1) - point[axis] * width);
}

/** A point of the unit disk whose radius is uniform over the outer `gap`. */
const inRing = (dimension: number, gap: number, random: Random): number[] =>
  withLength(inCube(dimension, random), 1 - gap * random());

function onLens({ dimension, flags, gap = 1, width = 0 }: Recipe, radius: number, random: Random): number[] {
  const base = lensBase(radius);
  const across = flags.has('s')
    ? inRing(dimension - 1, gap, random)
    : nearSurface(inCube(dimension - 1, random), gap, random);
  const point = withLength([...across, base], radius);
  const side = random() < 0.5 ? -1 : 1;
  return point.with(-1, side * (point[dimension - 1] - base) * (1 - width * random()));
}

/** A cylinder around the last axis, or with `s` the cap of the sphere under a disk at height 1. */
function aroundAxis({ dimension, flags, gap = 1, width = 0 }: Recipe, radius: number, random: Random): number[] {
  const across = scaled(inRing(dimension - 1, gap, random), radius);
  if (!flags.has('s')) return [...across, 2 * random() - 1];
  const point = withLength([...across, 1], 1);
  return point.with(-1, point[dimension - 1] * (1 - width * random()));
}

/** A mix of the corners with uniform weights. A width keeps one of the weights small. */
export function inSimplex(corners: number[][], width: number | undefined, random: Random): number[] {
  const weights = pointOf(corners.length, random);
  if (width !== undefined) weights[Math.floor(random() * corners.length)] *= width;
  const total = weights.reduce((sum, weight) => sum + weight);
  return pointOf(corners.length - 1, (axis) => corners.reduce((sum, c, k) => sum + c[axis] * weights[k], 0) / total);
}

/** Point number `index` of any distribution but the simplex. */
export function drawPoint(recipe: Recipe, index: number, random: Random): number[] {
  const { dimension, flags, lens, disk, width } = recipe;
  if (lens !== undefined) return onLens(recipe, lens, random);
  if (disk !== undefined) return aroundAxis(recipe, disk, random);
  if (flags.has('s')) return inRing(dimension, width ?? 0, random);
  const point = flags.has('l') ? spiralPoint(index, recipe.count) : inCube(dimension, random);
  return width === undefined ? point : nearSurface(point, width, random);
}
