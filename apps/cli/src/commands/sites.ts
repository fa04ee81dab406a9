import type { AlphaShape, DelaunayOptions, Triangulation, Voronoi } from '@hull/delaunay';
import type { WriteOptions } from '@hull/io';
import type { FlagValues } from '../arguments/flag';
import { text, toggle } from '../arguments/kinds';
import { type Cloud, dimensionOf, readAll } from '../input/read-all';
import { type Output, openOutput } from '../output/result';
import { onProgress } from '../system/terminal';
import type { COMMON_FLAGS } from './common-flags';
import { SPHERE_FLAGS, warnOfAntimeridian } from './spaces/flags';
import { toleranceOf } from './tolerance';

/** What `delaunay` and `voronoi` have in common. */
export const SITE_FLAGS = {
  weights: text(
    'COLUMN',
    'The column of weights w, by name or position. The distance from x to a site p is then |x - p|^2 - w',
  ),
  furthest: toggle('Go by the furthest site, not the nearest'),
  ...SPHERE_FLAGS,
};

export type SiteFlags = FlagValues<typeof SITE_FLAGS & typeof COMMON_FLAGS>;

/** A result, and what is written beside it. */
export interface Computed extends WriteOptions {
  readonly result: Triangulation | Voronoi | AlphaShape;
}

/** The library's options for the flags. */
export function optionsFor(flags: SiteFlags, sites: Cloud): DelaunayOptions {
  const { furthest, memoryLimit } = flags;
  const { weights } = sites;
  const tolerance = toleranceOf(flags, sites);
  const options = { dimension: dimensionOf(sites), memoryLimit, onProgress };
  return { ...options, ...(weights && { weights }), ...(furthest && { furthest }), ...(tolerance && { tolerance }) };
}

export async function writeComputed(output: Output, sites: Cloud, { result, ...options }: Computed): Promise<void> {
  const chunks = output.render(result, { labels: sites.labels, columns: sites.columns, ...options });
  if (output.format !== 'summary') return output.write(chunks);
  await output.write([...chunks, ...(await import('./round-off')).roundOffAdvice(result, sites)]);
}

/** Reads the sites, and writes what `compute` makes of them. `hasSphere` is whether to advise `--sphere`. */
export async function runOnSites(
  flags: SiteFlags,
  paths: readonly string[],
  compute: (sites: Cloud, options: DelaunayOptions, output: Output) => Computed,
  { hasSphere = !flags.weights && !flags.furthest }: { hasSphere?: boolean } = {},
): Promise<void> {
  const output = openOutput(flags);
  const sites = await readAll({ paths, flags, wantsLabels: output.wantsLabels, weights: flags.weights });
  warnOfAntimeridian(sites.columns, sites.coordinates, hasSphere);
  await writeComputed(output, sites, compute(sites, optionsFor(flags, sites), output));
}
