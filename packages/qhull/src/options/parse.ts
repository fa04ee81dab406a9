import { optionError } from '../error';
import { DECIMAL } from './decimal';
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
  'n,n': new RegExp(`^(?:${DECIMAL}(?:,${DECIMAL})*)?`),
  file: /^.*/,
};
/** The letters under which options may be run together: `Qci` is `Qc Qi`. */
const MENUS = 'FGPQT';
const LONGEST_FIRST = OPTIONS.toSorted((a, b) => b.key.length - a.key.length);

function optionAt(text: string, word: string): Option {
  // `G` and `Tn` are options as well as menus, so they must not swallow an unknown `Gx` or `Tx`.
  const swallows = (key: string): boolean => (key === 'G' && text !== key) || (key === 'T' && /^.[a-z]/i.test(text));
  // Nor is an unknown `Q13` a `Q1` and a `Q3`.
  const splitsNumber = (key: string): boolean => /^\d\d/.test(text.slice(key.length - 1));
  const option = LONGEST_FIRST.find(({ key }) => text.startsWith(key) && !swallows(key) && !splitsNumber(key));
  if (!option) {
    const place = text === word ? '' : ` in '${word}'`;
    throw optionError(`Unknown option '${text}'${place}. The argument '-' lists the options.`);
  }
  if (option.standing === 'refused') {
    throw optionError(`Option '${text}' is not supported: '${spellingOf(option)}' ${option.meaning}.`);
  }
  return option;
}

function readWord(word: string, nextWord: () => string | undefined): Given[] {
  const found: Given[] = [];
  for (let text = word; ; ) {
    const option = optionAt(text, word);
    const { key, argument } = option;
    const value = PATTERNS[argument].exec(text.slice(key.length))?.[0];
    const file = argument === 'file' ? value || nextWord() : undefined;
    const values = value && !file ? value.split(/[:,]/).map(Number) : [];
    if (value === undefined || (argument === 'file' && !file) || !values.every(Number.isFinite)) {
      throw optionError(`Option '${word}' lacks a valid value. Write it as '${spellingOf(option)}'.`);
    }
    found.push({ key, values, file: file?.replace(/^(['"])(.*)\1$/, '$2') });
    const rest = text.slice(key.length + value.length);
    if (rest === '') return found;
    if (!MENUS.includes(key[0]) || !/^[a-z\d]/i.test(rest)) {
      throw optionError(`Unknown option '${word}'. Put a space between options.`);
    }
    text = key[0] + rest;
  }
}

/** Options are split at spaces even within one argument, except for a file name that is quoted or stands alone. */
export function wordsOf(args: readonly string[]): string[] {
  const isFileName = (position: number): boolean => /^T[IO]$/.test(args[position - 1]) && !/^['"]/.test(args[position]);
  const text = args.map((arg, position) => (isFileName(position) && /\s/.test(arg) ? `"${arg}"` : arg)).join(' ');
  return text.match(/'[^']*'|"[^"]*"|\S+/g) ?? [];
}

/** The options in the order given. A leading hyphen is ignored, as Qhull ignores it. */
export function parseOptions(words: readonly string[]): Given[] {
  const rest = [...words];
  const given: Given[] = [];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    given.push(...readWord(word.replace(/^-(?=[^-])/, ''), () => rest.shift()));
  }
  return given;
}
