import { enclose } from '@hull/core';
import type { OutputFormat } from '@hull/io';
import { measureName } from '@hull/io/internal';
import { type FlagValues, usageError } from '../../arguments/flag';
import type { InputFlags } from '../../input/flags';
import { openDestination, refuseTerminal } from '../../output/destination';
import { type OUTPUT_FLAGS, openOutput } from '../../output/result';
import { loadLibrary } from '../../system/load-library';
import { note } from '../../system/terminal';
import { type VARIANT_FLAGS, variantOf } from '../convex/variants';
import { noteLimits, writeHull } from '../convex/write';
import type { TOLERANCE_FLAGS } from '../tolerance';
import { type ColliderFlags, modelFormatOf } from './flags';
import { oneLine, type Part, partsOf } from './parts';
import { eachWriter } from './write-each';

type Flags = InputFlags &
  FlagValues<Omit<typeof OUTPUT_FLAGS, 'format'> & typeof VARIANT_FLAGS & typeof TOLERANCE_FLAGS> &
  ColliderFlags & { readonly faces?: number | true; readonly sphere?: boolean };

/** Settles where and how the hulls are written, before any work is spent on them. */
function openWriter(flags: Flags): (parts: readonly Part[]) => Promise<void> {
  const { output: path = '-', faces, thickness } = flags;
  const format = modelFormatOf(flags);
  if (!format) {
    if (thickness !== undefined) throw usageError('--thickness is for glb and gltf. Add -o FILE.glb.');
    const output = openOutput({ ...flags, format: flags.format as OutputFormat | undefined });
    if (flags.each) return eachWriter(output, flags);
    return ([{ name: _, ...built }]) => writeHull(output, built, flags);
  }
  if (faces !== undefined) throw usageError(`--faces has no place in ${format}, which holds only triangles.`);
  if (flags.binary && format === 'gltf') throw usageError('gltf is text. For bytes, use glb.');
  if (format === 'glb') refuseTerminal(path, format);
  const destination = openDestination(path);
  return async (parts) => {
    for (const part of parts) noteLimits(part, { format });
    const { writeModel } = await loadLibrary(() => import('./write-model'));
    await destination.write(await writeModel(parts, format, thickness));
  };
}

function enclosed(part: Part, flags: Flags): Part {
  const { name, hull, columns, inputCount } = part;
  const budget = { maxVertices: flags.enclose, maxFaces: flags.encloseFaces };
  if (Math.min(budget.maxVertices ?? Infinity, budget.maxFaces ?? Infinity) === 3 && hull.rank === 3) {
    throw usageError('A solid has at least 4 vertices and 4 faces. Give --enclose and --enclose-faces 4 or more.');
  }
  const result = enclose(hull, budget);
  if (hull.volume > 0) {
    const growth = (100 * Math.max(0, result.volume / hull.volume - 1)).toFixed(1);
    const title = flags.each ? `${oneLine(name)}: ` : '';
    const change = `${hull.vertices.length} vertices in ${result.vertices.length}`;
    note(`${title}Enclosed ${change}, adding ${growth}% of ${measureName(hull.dimension)}.`);
  }
  // The corners are new points, so no label of the input belongs to them.
  return { name, hull: result, precision: 'float64', columns, inputCount };
}

/** The `convex` command where it encloses a hull, makes several, or writes glTF. */
export async function runColliders(flags: Flags, paths: readonly string[]): Promise<void> {
  if (flags.sphere) throw usageError('--sphere does not go with --enclose, --each or glTF output. Leave one out.');
  const encloses = flags.enclose !== undefined || flags.encloseFaces !== undefined;
  if (encloses && (flags.maxVertices ?? flags.approximate ?? flags.visibleFrom) !== undefined) {
    throw usageError(
      '--enclose holds every point, but --max-vertices, --approximate and --visible-from leave some out. Use one.',
    );
  }
  const write = openWriter(flags);
  const parts = await partsOf({ paths, flags, wantsLabels: false }, flags, variantOf(flags));
  const wide = parts.find(({ hull }) => hull.dimension > 3);
  if (wide && (encloses || modelFormatOf(flags))) {
    const fault = `--enclose and glTF take up to 3 dimensions, and the points have ${wide.hull.dimension}.`;
    throw usageError(`${fault} Pick three with --columns.`);
  }
  await write(encloses ? parts.map((part) => enclosed(part, flags)) : parts);
}
