import { seededRandom } from '@hull/geom/internal';
import { real } from '../write/numbers';
import { RBOX_HELP } from './help';
import { type Part, partsOf } from './points';
import { type Recipe, readRecipe } from './recipe';

/**
 * The default seed, which is the FNV-1a hash of the flags. Those that only change the format are left out, and `y`
 * counts as `x`, so that the same points are drawn.
 */
function seedOf(words: readonly string[]): number {
  const text = words.filter((word) => word !== 'h' && word !== 'n').join(' ');
  let hash = 0x811c9dc5;
  for (const letter of text.replaceAll('y', 'x')) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  return hash;
}

/** Rounds halves away from zero. */
const integer = (x: number): string => String(Math.sign(x) * Math.round(Math.abs(x)));

function* lines({ dimension, flags, offset }: Recipe, command: string, parts: Part[]): Iterable<string> {
  const count = parts.reduce((sum, part) => sum + part.size, 0);
  const title = flags.has('n') ? '' : command;
  const show = flags.has('z') ? integer : real;
  const cdd = flags.has('h');
  if (cdd) yield* [title, 'begin', `        ${count} ${dimension + 1} ${flags.has('z') ? 'integer' : 'real'}`];
  else yield* [`${dimension} ${title}`.trimEnd(), `${count}`];
  const start = cdd ? `${show(1)} ` : '';
  for (const { points, regular } of parts) {
    for (const point of points) yield start + point.map((x) => show(x + offset)).join(' ') + (regular ? '' : ' ');
  }
  if (cdd) yield* ['end', 'hull'];
}

/** The lines that `rbox` prints for its arguments, made as they are read. */
export function rboxLines(args: readonly string[]): Iterable<string> {
  // The first line records the time that `t` stood for, so that the run can be repeated.
  const now = Date.now() % 2 ** 31;
  const withTime = (word: string): string => (/^-?\d*t$/.test(word) ? `${word}${now}` : word);
  const words = args.flatMap((arg) => arg.match(/\S+/g) ?? []).map(withTime);
  if (words.length === 0 || words.some((word) => ['--help', '-?', '-'].includes(word))) return [RBOX_HELP];
  const recipe = readRecipe(words);
  return lines(recipe, ['rbox', ...words].join(' '), partsOf(recipe, seededRandom(recipe.seed ?? seedOf(words))));
}
