import type { DelaunayOptions } from '@hull/delaunay';
import type { WritableResult } from '@hull/io';
import type { FlagValues } from '../arguments/flag';
import { text, toggle } from '../arguments/kinds';
import { INPUT_FLAGS } from '../input/flags';
import { type Cloud, dimensionOf, readAll } from '../input/read-all';
import { OUTPUT_FLAGS, openOutput } from '../output/result';
import { onProgress } from '../system/terminal';
import { LIMIT_FLAGS } from './limits';

/** What `delaunay` and `voronoi` have in common. */
export const SITE_FLAGS = {
  weights: text(
    'COLUMN',
    'The column of weights w, by name or position. The distance from x to a site p is then |x - p|^2 - w',
  ),
  furthest: toggle('Go by the furthest site, not the nearest'),
};

export const COMMON_FLAGS = { ...INPUT_FLAGS, ...OUTPUT_FLAGS, ...LIMIT_FLAGS };

/** Reads the sites, and writes what `compute` makes of them. */
export async function runOnSites(
  flags: FlagValues<typeof SITE_FLAGS & typeof COMMON_FLAGS>,
  paths: readonly string[],
  compute: (sites: Cloud, options: DelaunayOptions) => WritableResult,
): Promise<void> {
  const { furthest, memoryLimit } = flags;
  const output = openOutput(flags);
  const sites = await readAll({ paths, flags, wantsLabels: output.wantsLabels, weights: flags.weights });
  const { weights, labels, columns } = sites;
  const options = { dimension: dimensionOf(sites), memoryLimit, onProgress };
  const result = compute(sites, { ...options, ...(weights && { weights }), ...(furthest && { furthest }) });
  await output.write(output.render(result, { labels, columns }));
}
