import { OUTPUT_FORMATS } from '@hull/io';
import { extensionOf } from '@hull/io/internal';
import { type FlagValues, section } from '../../arguments/flag';
import { choice, distance, toggle, wholeNumber } from '../../arguments/kinds';

const MODEL_FORMATS = ['glb', 'gltf'] as const;
export type ModelFormat = (typeof MODEL_FORMATS)[number];

/** These go after the output flags, since `--format` has more choices for a hull. */
export const COLLIDER_FLAGS = {
  ...section('Output', {
    format: { ...choice([...OUTPUT_FORMATS, ...MODEL_FORMATS], 'The format, summary by default'), short: 'f' },
  }),
  ...section('Colliders', {
    enclose: wholeNumber(
      3,
      Infinity,
      'Give a simpler hull, of at most this many vertices, that still holds every point',
    ),
    encloseFaces: wholeNumber(3, Infinity, 'The same with at most this many faces'),
    each: toggle('Give one hull for each mesh of a glTF scene, and one for each other file'),
    thickness: distance('DISTANCE', 'In glb and gltf, make a flat or thinner hull this thick'),
  }),
};

export type ColliderFlags = FlagValues<typeof COLLIDER_FLAGS> & { readonly output?: string };

export function modelFormatOf({ format, output = '-' }: ColliderFlags): ModelFormat | undefined {
  return MODEL_FORMATS.find((name) => name === (format ?? extensionOf(output)));
}

export function wantsColliders(flags: ColliderFlags): boolean {
  const { enclose, encloseFaces, each, thickness } = flags;
  return [enclose, encloseFaces, each, thickness, modelFormatOf(flags)].some((value) => value !== undefined);
}
