import type { OutputFormat } from '@hull/io';
import { usageError } from '../../arguments/flag';
import type { Output } from '../../output/result';
import { facesFor } from '../convex/write';
import { oneLine, type Part } from './parts';

type Render = (part: Part) => string;

/** An OBJ file numbers its vertices across objects, so the numbers of each go on from those of the one before. */
function* asObjects(parts: readonly Part[], render: Render): Generator<string> {
  let before = 0;
  for (const part of parts) {
    const text = render(part);
    const renumber = (line: string): string => line.replace(/\d+/g, (number) => `${before + Number(number)}`);
    yield `o ${oneLine(part.name)}\n${text.replace(/^[flp] .*/gm, renumber)}`;
    before += text.match(/^v /gm)?.length ?? 0;
  }
}

/** A JSON array of the hulls. Each object is reopened with a `name` as its first member. */
function* asList(parts: readonly Part[], render: Render): Generator<string> {
  yield '[';
  for (const [index, part] of parts.entries()) {
    yield `${index > 0 ? ',\n' : ''}{"name":${JSON.stringify(part.name)},${render(part).trim().slice(1)}`;
  }
  yield ']\n';
}

const asSections = (parts: readonly Part[], render: Render): string[] =>
  parts.map((part, index) => `${index > 0 ? '\n' : ''}${oneLine(part.name)}: ${render(part)}`);

const JOINERS: { [Format in OutputFormat]?: (parts: readonly Part[], render: Render) => Iterable<string> } = {
  summary: asSections,
  json: asList,
  obj: asObjects,
};

/** The writer of several named hulls in one file. Call it before the work, since few formats can hold them. */
export function eachWriter(
  output: Output,
  flags: { readonly faces?: number | true },
): (parts: readonly Part[]) => Promise<void> {
  const join = JOINERS[output.format];
  if (!join) {
    const formats = ['glb', 'gltf', ...Object.keys(JOINERS)].join(', ');
    throw usageError(`--each gives several hulls, which ${output.format} cannot hold. Use one of ${formats}.`);
  }
  const render: Render = (part) =>
    [...output.render(part.hull, { faces: facesFor(part, flags), inputCount: part.inputCount })].join('');
  return (parts) => output.write(join(parts, render));
}
