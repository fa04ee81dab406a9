import { delaunay } from '@hull/delaunay';
import { HullError } from '@hull/geom';
import { usageError } from '../../arguments/flag';
import { type Cloud, readAll } from '../../input/read-all';
import { openOutput } from '../../output/result';
import { optionsFor, type SiteFlags, writeComputed } from '../sites';
import { heightsOf } from './heights';
import { checkStandardInput } from './side-file';
import { buildTerrain, readConstraints } from './terrain';

type TerrainFlags = SiteFlags & Readonly<{ edges?: string; polygon?: string; height?: string }>;

const NO_SITES: Cloud = { coordinates: new Float64Array(0), dimension: 2, count: 0, columns: [], precision: 'float64' };

/** Gives the flag that messages name, and refuses those that cannot go with it. */
function leadingFlag({ edges, polygon, weights, furthest }: TerrainFlags): string {
  const flag = polygon ? '--polygon' : edges ? '--edges' : '--height';
  const other = weights ? '--weights' : furthest && flag !== '--height' ? '--furthest' : undefined;
  if (other) throw usageError(`${flag} cannot be combined with ${other}. Drop one.`);
  return flag;
}

function checkPlanar({ dimension }: Cloud, flag: string): void {
  if (dimension === 2 || dimension === 0) return;
  const advice = `Pick two coordinates with --columns${flag === '--height' ? '' : ', and keep a third with --height'}.`;
  throw new HullError('INVALID_INPUT', `${flag} needs points in 2-d, but these are in ${dimension}-d. ${advice}`);
}

/** `hull delaunay` with --edges, --polygon or --height. */
export async function runTerrain(flags: TerrainFlags, paths: readonly string[]): Promise<void> {
  const { edges, polygon, height } = flags;
  const flag = leadingFlag(flags);
  const hasSites = !polygon || paths.length > 0;
  checkStandardInput({ '--edges': edges, '--polygon': polygon }, hasSites ? paths : undefined);
  const output = openOutput(flags);
  const constraints = await readConstraints(polygon, edges);
  // A height is read as a weight is: as one more column, apart from the coordinates.
  const request = { paths, flags, wantsLabels: output.wantsLabels, weights: height, weightsName: 'heights' };
  const { weights: heights = new Float64Array(0), ...sites } = hasSites ? await readAll(request) : NO_SITES;
  checkPlanar(sites, flag);
  if (flag === '--height') {
    return writeComputed(output, sites, { result: delaunay(sites.coordinates, optionsFor(flags, sites)), heights });
  }

  // The library settles `auto` better, since it counts the lines and polygons too. But it cannot know of a float32 file.
  const options = optionsFor(flags, sites);
  const tolerance = sites.precision === 'float32' ? options.tolerance : flags.tolerance;
  const terrain = buildTerrain(sites, constraints, { ...options, tolerance });
  await writeComputed(output, sites, {
    result: terrain.mesh,
    labels: sites.labels && [...terrain.before.map(() => undefined), ...sites.labels],
    heights: height ? heightsOf(terrain, sites, heights) : undefined,
  });
}
