// The result behind each view. The drawing and the download both come from here.
import { convexHull, enclose, type Hull, type OrientedBox, orientedBox } from '@hull/core';
import {
  type AlphaShape,
  alphaShape,
  delaunay,
  type SphericalVoronoi,
  sphericalVoronoi,
  type Triangulation,
  type Voronoi,
  voronoi,
} from '@hull/delaunay';
import { addMultiple, rowAt, toleranceFor } from '@hull/geom/internal';
import type { Dataset, Settings } from '../model';
import { boxOf } from './projection';

const DEFAULT_VERTICES = 16;

/** The page holds doubles, so `'auto'` is settled here, where the number type of the file is known. */
function optionsOf(dataset: Dataset, settings: Settings): { dimension: number; tolerance: number } {
  const { dimension, coordinates } = dataset;
  return {
    dimension,
    tolerance: toleranceFor({ ...dataset, count: coordinates.length / dimension }, settings.tolerance),
  };
}

/** A box with some room round the points, to clip cells to. */
export function clippingBoxOf(dataset: Dataset): { min: number[]; max: number[] } {
  const { center, reach } = boxOf(dataset);
  // The second term keeps the margin from rounding away, far from the origin.
  const margin = Math.max(0.1 * Math.max(...reach) || 1, 2 ** -48 * Math.max(...center.map(Math.abs)));
  return {
    min: center.map((x, axis) => Math.max(x - reach[axis] - margin, -Number.MAX_VALUE)),
    max: center.map((x, axis) => Math.min(x + reach[axis] + margin, Number.MAX_VALUE)),
  };
}

export const hullOf = (dataset: Dataset, settings: Settings): Hull =>
  convexHull(dataset.coordinates, optionsOf(dataset, settings));

export const enclosureOf = (hull: Hull, { maxVertices = DEFAULT_VERTICES }: Settings): Hull =>
  enclose(hull, { maxVertices });

/** A tight box round a hull, and the hull of its corners. */
export function boxAround(hull: Hull): { box: OrientedBox; corners: Float64Array; solid: Hull } {
  const { dimension } = hull;
  const box = orientedBox(hull);
  const corners = new Float64Array(dimension * 2 ** dimension);
  for (let corner = 0; corner < 2 ** dimension; corner++) {
    const position = rowAt(corners, dimension, corner);
    position.set(box.center);
    for (const [k, half] of box.halfSizes.entries())
      addMultiple(position, rowAt(box.axes, dimension, k), (corner >> k) & 1 ? half : -half);
  }
  return { box, corners, solid: convexHull(corners, { dimension, tolerance: 'auto' }) };
}

export const alphaShapeOf = (dataset: Dataset, settings: Settings): AlphaShape =>
  alphaShape(dataset.coordinates, { ...optionsOf(dataset, settings), radius: settings.radius ?? 'auto' });

export const triangulationOf = (dataset: Dataset, settings: Settings): Triangulation =>
  delaunay(dataset.coordinates, optionsOf(dataset, settings));

export const diagramOf = (dataset: Dataset, settings: Settings): Voronoi =>
  voronoi(dataset.coordinates, { ...optionsOf(dataset, settings), bounds: clippingBoxOf(dataset) });

export const sphereOf = (dataset: Dataset, settings: Settings): SphericalVoronoi =>
  sphericalVoronoi(dataset.coordinates, optionsOf(dataset, settings));
