import { optionError } from '../error';
import { DECIMAL, DECIMAL_LIST } from './decimal';
import { type Argument, OPTIONS, type Option, spellingOf } from './table';

/** One option as it was given. */
export interface Given {
  readonly key: string;
  readonly values: number[];
  readonly file?: string;
}

const PATTERNS: Record<Argument, RegExp> = {
  '': /^/,
  i: /^[+-]?\d+/,
  n: new RegExp(`^${DECIMAL}`),
  '[n]': new RegExp(`^(?:${DECIMAL})?`),
  'k:n': new RegExp(String.raw`^\d+(?::${DECIMAL})?`),
  'n,n': new RegExp(`^(?:${DECIMAL_LIST})?`),
  file: /^.*/,
};
/** The letters under which options may be run together: `Qci` is `Qc Qi`. */
const MENUS = 'FGPQT';
const LONGEST_FIRST = OPTIONS.toSorted((a, b) => b.key.length - a.key.length);

/** The options of a command line, and what was wrong with those that are left out. */
export interface Parsed {
  readonly given: Given[];
  readonly mistakes: string[];
}

function optionAt(text: string): Option | undefined {
  // `G` and `Tn` are options as well as menus, so they must not swallow an unknown `Gx` or `Tx`.
  const swallows = (key: string): boolean => (key === 'G' && text !== key) || (key === 'T' && /^.[a-z]/i.test(text));
  // Nor is an unknown `Q13` a `Q1` and a `Q3`.
  const splitsNumber = (key: string): boolean => /^\d\d/.test(text.slice(key.length - 1));
  const option = LONGEST_FIRST.find(({ key }) => text.startsWith(key) && !swallows(key) && !splitsNumber(key));
  if (option?.standing !== 'refused') return option;
  throw optionError(`Option '${text}' is not supported: '${spellingOf(option)}' ${option.meaning}.`);
}

/** Adds the options of a word to `given`, up to its first mistake, which is returned. */
function readWord(word: string, nextWord: () => string | undefined, given: Given[]): string | undefined {
  for (let text = word; ; ) {
    const option = optionAt(text);
    if (!option) {
      const place = text === word ? '' : ` in '${word}'`;
      return `Unknown option '${text}'${place}. The argument '-' lists the options.`;
    }
    const { key, argument } = option;
    const value = PATTERNS[argument].exec(text.slice(key.length))?.[0];
    const file = argument === 'file' ? value || nextWord() : undefined;
    const values = value && !file ? value.split(/[:,]/).map(Number) : [];
    const lack = `Option '${word}' lacks a valid value. Write it as '${spellingOf(option)}'.`;
    if (argument === 'file' && !file) throw optionError(lack);
    if (value === undefined || !values.every(Number.isFinite)) return lack;
    if ((key === 'Pd' || key === 'PD') && Math.abs(values[1]) > 1) {
      return `Option '${key}${value}' takes a bound from -1 to 1.`;
    }
    given.push({ key, values, file: file?.replace(/^(['"])(.*)\1$/, '$2') });
    const rest = text.slice(key.length + value.length);
    if (rest === '') return undefined;
    if (!MENUS.includes(key[0]) || !/^[a-z\d]/i.test(rest)) {
      return `Unknown option '${word}'. Put a space between options.`;
    }
    text = key[0] + rest;
  }
}

/** Splits the arguments at spaces. A file name stays whole if it is quoted, or is an argument of its own. */
export function wordsOf(args: readonly string[]): string[] {
  const isFileName = (position: number): boolean => /^T[IO]$/.test(args[position - 1]) && !/^['"]/.test(args[position]);
  const text = args.map((arg, position) => (isFileName(position) && /\s/.test(arg) ? `"${arg}"` : arg)).join(' ');
  return text.match(/'[^']*'|"[^"]*"|\S+/g) ?? [];
}

/** The options in the order given. A leading hyphen is ignored, as Qhull ignores it. */
export function parseOptions(words: readonly string[]): Parsed {
  const rest = [...words];
  const parsed: Parsed = { given: [], mistakes: [] };
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const mistake = readWord(word.replace(/^-(?=[^-])/, ''), () => rest.shift(), parsed.given);
    if (mistake) parsed.mistakes.push(mistake);
  }
  return parsed;
}
