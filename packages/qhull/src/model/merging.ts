import type { FlatPoints } from '@hull/geom';
import type { Command } from '../options/command';
import { extentOf } from './points';

/** When two neighbors count as one facet: a centrum this near the other's plane, or normals with a greater cosine. */
export interface Merging {
  readonly distance: number;
  readonly cosine: number;
}

/** The most generous distance and cosine among the values of `C` and `A` that `counts` accepts. */
function mostGenerous(command: Command, counts: (value: number) => boolean): Merging {
  const sizes = (key: string): number[] =>
    command
      .all(key)
      .map(({ values }) => values[0])
      .filter(counts)
      .map(Math.abs);
  return { distance: Math.max(0, ...sizes('C')), cosine: Math.min(1, ...sizes('A')) };
}

/** What `Cn`, `C-n`, `An` and `A-n` ask for, if it is anything. */
export function mergingOf(command: Command): Merging | undefined {
  const merging = mostGenerous(command, () => true);
  return merging.distance > 0 || merging.cosine < 1 ? merging : undefined;
}

/**
 * How far `C-n` and `A-n` leave points outside. With them Qhull merges as it builds, and then passes over the points
 * that are barely above a facet, as it does under `Wn`. That is why they keep fewer vertices than `Cn` and `An`.
 */
export function premergeWidth(command: Command, points: FlatPoints): number {
  const { distance, cosine } = mostGenerous(command, (value) => value < 0);
  // These are Qhull's defaults: `Wn` is twice `Vn`, which is the centrum's radius, or from 4-d on three times that.
  const width = (points.dimension > 3 ? 6 : 2) * distance;
  return cosine === 1 ? width : Math.max(width, (1 - cosine) * extentOf(points));
}
