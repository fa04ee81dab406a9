import { enclose, type HullOptions } from '@hull/core';
import type { OutputFormat, WriteOptions } from '@hull/io';
import { type FlagValues, usageError } from '../../arguments/flag';
import type { InputFlags } from '../../input/flags';
import type { Request } from '../../input/read-files';
import { openDestination } from '../../output/destination';
import { type OUTPUT_FLAGS, openOutput } from '../../output/result';
import { loadLibrary } from '../../system/load-library';
import { isTerminal, note } from '../../system/terminal';
import { type ColliderFlags, modelFormatOf } from './flags';
import { hullOfEach, type Part } from './parts';
import { eachWriter } from './write-each';

type Flags = InputFlags & Omit<FlagValues<typeof OUTPUT_FLAGS>, 'format'> & ColliderFlags & Pick<WriteOptions, 'faces'>;

/** What the `convex` command makes of its flags. */
interface Job {
  /** The library's options for a hull. */
  readonly options: HullOptions;
  /** The hull of all the input together. */
  build(request: Request): Promise<Omit<Part, 'name'>>;
}

/** Settles where and how the hulls are written, before any work is spent on them. */
function openWriter(flags: Flags): (parts: readonly Part[]) => Promise<void> {
  const { output: path = '-', faces, thickness } = flags;
  const format = modelFormatOf(flags);
  if (!format) {
    if (thickness !== undefined) throw usageError('--thickness is for glb and gltf. Add -o FILE.glb.');
    const output = openOutput({ ...flags, format: flags.format as OutputFormat | undefined });
    if (flags.each) return eachWriter(output, { faces });
    return ([{ hull, name: _, ...input }]) => output.write(output.render(hull, { ...input, faces }));
  }
  if (faces !== undefined) throw usageError(`--faces has no place in ${format}, which holds only triangles.`);
  if (flags.binary && format === 'gltf') throw usageError('gltf is text. For bytes, use glb.');
  if (format === 'glb' && path === '-' && isTerminal(1)) throw usageError('glb needs a file or a pipe. Add -o FILE.');
  const destination = openDestination(path);
  return async (parts) => {
    const { writeModel } = await loadLibrary(() => import('./write-model'));
    await destination.write(await writeModel(parts, format, thickness));
  };
}

function enclosed(part: Part, flags: Flags): Part {
  const { name, hull, columns, inputCount, points } = part;
  const budget = { maxVertices: flags.enclose, maxFaces: flags.encloseFaces };
  if (Math.min(budget.maxVertices ?? Infinity, budget.maxFaces ?? Infinity) === 3 && hull.rank === 3) {
    throw usageError('A solid has at least 4 vertices and 4 faces. Give --enclose and --enclose-faces 4 or more.');
  }
  const result = enclose(hull, budget);
  if (hull.volume > 0) {
    const growth = (100 * Math.max(0, result.volume / hull.volume - 1)).toFixed(1);
    const change = `${hull.vertices.length} vertices in ${result.vertices.length}`;
    note(
      `${flags.each ? `${name}: ` : ''}Enclosed ${change}, adding ${growth}% of ${hull.dimension === 2 ? 'area' : 'volume'}.`,
    );
  }
  // The corners are new points, so no label of the input belongs to them.
  return { name, hull: result, columns, inputCount, points };
}

/** The `convex` command where it encloses a hull, makes several, or writes glTF. */
export async function runColliders(flags: Flags, paths: readonly string[], { options, build }: Job): Promise<void> {
  const encloses = flags.enclose !== undefined || flags.encloseFaces !== undefined;
  if (encloses && (options.maxVertices ?? options.approximate ?? options.visibleFrom) !== undefined) {
    throw usageError(
      '--enclose holds every point, but --max-vertices, --approximate and --visible-from leave some out. Use one.',
    );
  }
  const write = openWriter(flags);
  const request = { paths, flags, wantsLabels: false };
  const parts = flags.each ? await hullOfEach(request, options) : [{ ...(await build(request)), name: 'hull' }];
  await write(encloses ? parts.map((part) => enclosed(part, flags)) : parts);
}
