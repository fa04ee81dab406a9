import { periodicVoronoi } from '@hull/delaunay';
import { counted } from '@hull/io/internal';
import { usageError } from '../../arguments/flag';
import { type Cloud, readAll } from '../../input/read-all';
import { openOutput } from '../../output/result';
import { onProgress } from '../../system/terminal';
import { toleranceOf } from '../tolerance';
import { refuseOthers, type SharedFlags } from './request';

/** The edge vectors, flat, from those or from the sides of a box. */
function vectorsOf(numbers: number[], cloud: Cloud): number[] {
  // An empty file has no dimension. A 3-d lattice has 3 or 9 numbers, and a 2-d one 2 or 4.
  const dimension = cloud.dimension || (numbers.length % 3 === 0 ? 3 : 2);
  if (dimension !== 2 && dimension !== 3) {
    throw usageError(`--lattice is for points in 2-d or 3-d, but these are in ${dimension}-d. Choose with --columns.`);
  }
  if (numbers.length === dimension * dimension) return numbers;
  if (numbers.length === dimension)
    return numbers.flatMap((side, k) => numbers.map((_, axis) => (axis === k ? side : 0)));
  throw usageError(
    `--lattice has ${counted(numbers.length, 'number')}, but points in ${dimension}-d need ${dimension} sides, or ${dimension} vectors of ${dimension}.`,
  );
}

/** What `hull voronoi` does under `--lattice`. */
export async function runOnLattice(
  flags: SharedFlags & { readonly weights?: string },
  paths: readonly string[],
  numbers: number[],
): Promise<void> {
  refuseOthers(flags, ['lattice', 'weights']);
  const output = openOutput(flags);
  const sites = await readAll({ paths, flags, wantsLabels: output.wantsLabels, weights: flags.weights });
  const { coordinates, weights, labels, columns } = sites;
  const lattice = vectorsOf(numbers, sites);
  // Under `auto`, the round-off of the lattice counts too.
  const tolerance = Math.max(
    toleranceOf(flags, sites) ?? 0,
    toleranceOf(flags, { ...sites, coordinates: Float64Array.from(lattice) }) ?? 0,
  );
  const diagram = periodicVoronoi(coordinates, {
    lattice,
    weights,
    tolerance,
    memoryLimit: flags.memoryLimit,
    onProgress,
  });
  await output.write(output.render(diagram, { labels, columns }));
}
