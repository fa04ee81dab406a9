import { optionError } from '../error';
import { DECIMAL, DECIMAL_LIST } from '../options/decimal';

/** What the arguments of `rbox` ask for. A field that is absent stands for a flag that was not given. */
export interface Recipe {
  count: number;
  dimension: number;
  /** Half the width of the box that the points fill. */
  box: number;
  offset: number;
  /** The flags that take no value. */
  flags: Set<string>;
  /** The points of `P`, before padding. */
  given: number[][];
  /** Half the width of the added cube and diamond; 0 stands for `box`. */
  cube?: number;
  diamond?: number;
  lens?: number;
  disk?: number;
  gap?: number;
  width?: number;
  mesh?: number[];
  /** How many neighbors, within what distance, of how many points. */
  coincident?: number[];
  seed?: number;
}

const DEFAULT_COUNT = 50;
const DEFAULT_BOX = 0.5;
const INTEGER_BOX = 1e6;
const MAX_DIMENSION = 200;
/** A word is a count, a flag, or both, as in `100D2`. A flag takes nothing, an integer, a real or a list of reals. */
const WORD = new RegExp(
  String.raw`^-?(\d*)(?:([cdhlnrsxyz])|([Dt])([+-]?\d+)?|([BGLOWZ])(${DECIMAL})?|([CMP])(${DECIMAL_LIST})?)?$`,
);

interface Word {
  readonly count: number | undefined;
  /** The letter of the flag, or '' for a count alone. */
  readonly flag: string;
  readonly values: number[];
}

function parseWord(word: string): Word {
  const match = WORD.exec(word);
  if (!match) throw optionError(`Unknown flag '${word}'. Run rbox without arguments for the list.`);
  const [, count, ...groups] = match;
  const [flag = '', list] = groups.filter((group) => group !== undefined);
  const values = list?.split(',').map(Number) ?? [];
  if (!values.every(Number.isFinite)) throw optionError(`The value of '${word}' is too large.`);
  return { count: count ? Number(count) : undefined, flag, values };
}

/** `G` belongs to the `previous` flag if that is `c` or `d`. */
function setFlag(recipe: Recipe, { flag, values }: Word, previous: string | undefined): void {
  const [value] = values as (number | undefined)[];
  if (flag === 'G' && previous === 'c') recipe.cube = value ?? 0;
  else if (flag === 'G' && previous === 'd') recipe.diamond = value ?? 0;
  else if (flag === 'G') recipe.gap = value ?? 0.5;
  else if (flag === 'B') recipe.box = value ?? 0;
  else if (flag === 'C') recipe.coincident = values;
  else if (flag === 'D') recipe.dimension = value ?? 0;
  else if (flag === 'L') recipe.lens = value ?? 10;
  else if (flag === 'M') recipe.mesh = values;
  else if (flag === 'O') recipe.offset = value ?? 0;
  else if (flag === 'P') recipe.given.push(values);
  else if (flag === 'W') recipe.width = value ?? 0;
  else if (flag === 'Z') recipe.disk = value ?? 1;
  else if (flag === 't') recipe.seed = value;
  else if (flag === 'c') recipe.cube = 0;
  else if (flag === 'd') recipe.diamond = 0;
  else recipe.flags.add(flag);
}

/** Whether the points are the fixed ones of `r`, which gives way to a simplex and to a mesh. */
export const isRegular = ({ flags, mesh }: Recipe): boolean =>
  flags.has('r') && !flags.has('x') && !flags.has('y') && !mesh;

/** Without a count, a distribution is refused, and a command that makes no points at all gets the default. */
function settleCount(recipe: Recipe): void {
  const { flags, lens, mesh, width, disk } = recipe;
  if (recipe.count > 0 || flags.has('y')) return;
  if ([...'lrsx'].some((flag) => flags.has(flag)) || (lens ?? mesh ?? width ?? disk) !== undefined) {
    throw optionError("The number of points is missing. Add it, as in 'rbox 100 s'.");
  }
  if ((recipe.cube ?? recipe.diamond) === undefined && recipe.given.length === 0) recipe.count = DEFAULT_COUNT;
}

function firstConflict(recipe: Recipe): string | undefined {
  const { flags, dimension, lens, mesh, disk, coincident = [], count } = recipe;
  const simplex = flags.has('x') || flags.has('y');
  const shapesWithoutAxis = [flags.has('l'), simplex, mesh !== undefined];
  const shapes = [...shapesWithoutAxis, flags.has('s') || lens !== undefined];
  const [neighbors = 0, , centers = 0] = coincident;
  const conflicts: [boolean, string][] = [
    [dimension < 1 || dimension > MAX_DIMENSION, `The dimension D${dimension} must be from 1 to ${MAX_DIMENSION}.`],
    [shapes.filter(Boolean).length > 1, "Choose one of 'l', 's', 'x', 'Ln' and 'Mn,m,r'; only 'Ln s' combine."],
    [
      disk !== undefined && (shapesWithoutAxis.includes(true) || !!lens),
      "'Zn' does not go with 'l', 'x', 'Ln' or 'M'.",
    ],
    [lens !== undefined && lens <= 1, `The lens radius L${lens} must be more than 1.`],
    [lens !== undefined && dimension < 2, 'A lens needs at least 2 dimensions.'],
    [flags.has('l') && !flags.has('r') && dimension !== 3, "The spiral 'l' exists in 3 dimensions only."],
    [isRegular(recipe) && dimension !== 2 && dimension !== 3, "The regular points of 'r' exist in 2 and 3 dimensions."],
    [isRegular(recipe) && !!lens && dimension === 2 && count < 2, 'A regular lens needs at least 2 points.'],
    [recipe.given.some((point) => point.length > dimension), `A point of 'P' has more than ${dimension} coordinates.`],
    [!!recipe.coincident && flags.has('r'), "'Cn,r,m' does not go with 'r'."],
    [![neighbors, centers].every((n) => Number.isInteger(n) && n >= 0), "'Cn,r,m' takes whole numbers for n and m."],
    [!!recipe.coincident && (count === 0 || centers > count), `'Cn,r,m' asks for more than the ${count} points drawn.`],
    [count >= 2 ** 31 || (recipe.cube !== undefined && dimension > 30), 'That makes more than 2^31 points.'],
  ];
  return conflicts.find(([found]) => found)?.[1];
}

/** Reads and checks the words of an `rbox` command. */
export function readRecipe(words: readonly string[]): Recipe {
  const parsed = words.map(parseWord);
  const box = parsed.some(({ flag }) => flag === 'z') ? INTEGER_BOX : DEFAULT_BOX;
  const recipe: Recipe = { count: 0, dimension: 3, box, offset: 0, flags: new Set(), given: [] };
  parsed.forEach((word, position) => {
    recipe.count = word.count ?? recipe.count;
    if (word.flag) setFlag(recipe, word, parsed[position - 1]?.flag);
  });
  settleCount(recipe);
  const conflict = firstConflict(recipe);
  if (conflict) throw optionError(conflict);
  return recipe;
}
