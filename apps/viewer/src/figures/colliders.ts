import type { Hull } from '@hull/core';
import { rowAt } from '@hull/geom/internal';
import type { Projection } from '../compute/projection';
import { boxAround, enclosureOf, hullOf } from '../compute/results';
import type { Dataset, Fact, Figure, Settings } from '../model';
import { layersOf } from './hull';

/** A simpler shape round the points, and how much larger than their hull it is. */
function drawAround(
  dataset: Dataset,
  project: Projection,
  inner: Hull,
  outer: Hull,
  corners: Float64Array,
  facts: Fact[],
): Figure {
  const extent = project(corners);
  const growth: Fact[] =
    inner.volume > 0 && inner.volume < Infinity
      ? [['Times the hull', Number((outer.volume / inner.volume).toFixed(3))]]
      : [];
  return {
    layers: [
      { style: 'point', positions: project(dataset.coordinates) },
      ...layersOf(outer, outer.faces(), extent, true),
    ],
    extent,
    facts: [...facts, [dataset.dimension === 2 ? 'Area' : 'Volume', outer.volume], ...growth],
    notes: [],
  };
}

/** A hull with few vertices that holds all the points. */
export function drawEnclosure(dataset: Dataset, project: Projection, settings: Settings): Figure {
  const hull = hullOf(dataset, settings);
  const outer = enclosureOf(hull, settings);
  // The indexes of a hull are into its input, and `points` has only its vertices.
  const corners = new Float64Array(outer.points.length);
  for (const [k, vertex] of outer.vertices.entries()) {
    corners.set(rowAt(outer.points, hull.dimension, k), vertex * hull.dimension);
  }
  return drawAround(dataset, project, hull, outer, corners, [
    ['Vertices', outer.vertices.length],
    ['Faces', outer.faces().length],
  ]);
}

/** A tight box of any orientation. */
export function drawBox(dataset: Dataset, project: Projection, settings: Settings): Figure {
  const hull = hullOf(dataset, settings);
  const { box, corners, solid } = boxAround(hull);
  const sides = Array.from(box.halfSizes, (half, k): Fact => [['Length', 'Width', 'Height'][k], 2 * half]);
  return drawAround(dataset, project, hull, solid, corners, sides);
}
