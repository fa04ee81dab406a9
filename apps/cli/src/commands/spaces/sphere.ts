import { sphericalVoronoi } from '@hull/delaunay';
import { HullError } from '@hull/geom';
import { projectPoints } from '@hull/geom/internal';
import type { WriteOptions } from '@hull/io';
import { namesPlaces } from '@hull/io/internal';
import { type Cloud, readAll } from '../../input/read-all';
import { openOutput } from '../../output/result';
import { note, onProgress } from '../../system/terminal';
import { toleranceOf } from '../tolerance';
import { refuseOthers, type SharedFlags } from './request';

function placesOf(cloud: Cloud): Cloud {
  const { dimension, columns, count } = cloud;
  if (dimension === 2 || count === 0) return cloud;
  if (!namesPlaces(columns)) {
    throw new HullError(
      'INVALID_INPUT',
      `--sphere takes a longitude and a latitude, but the points are in ${dimension}-d. Name those two with --columns.`,
    );
  }
  note(`--sphere leaves out ${columns.slice(2).join(', ')}.`);
  return { ...cloud, ...projectPoints(cloud, [0, 1]), columns: columns.slice(0, 2) };
}

/** What a command does under `--sphere`: it writes one part of the diagram of the places. */
export async function runOnSphere(
  flags: SharedFlags,
  paths: readonly string[],
  part: WriteOptions['part'],
): Promise<void> {
  refuseOthers(flags, ['sphere']);
  const output = openOutput(flags);
  const places = placesOf(await readAll({ paths, flags, wantsLabels: output.wantsLabels }));
  const { coordinates, labels, columns } = places;
  const options = { tolerance: toleranceOf(flags, places), memoryLimit: flags.memoryLimit, onProgress };
  await output.write(output.render(sphericalVoronoi(coordinates, options), { part, labels, columns }));
}
