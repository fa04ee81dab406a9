import { flagName } from '../system/wording';
import type { Flag, FlagTable } from './flag';

const WIDTH = 100;

/** The text in lines that fit after `indent` columns. The first line is left for the caller to indent. */
export function wrap(text: string, indent = 0): string {
  // A line is the longest run that fits and ends before a blank, or else one word that is too long.
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)|\\S+`, 'g')) ?? [];
  return lines.join(`\n${' '.repeat(indent)}`);
}

/** Terms and their meanings in two columns. */
export function definitions(rows: readonly (readonly [string, string])[], termWidth: number): string {
  return rows.map(([term, meaning]) => `  ${term.padEnd(termWidth)}  ${wrap(meaning, termWidth + 4)}`).join('\n');
}

function termOf(key: string, { short, placeholder, alone }: Flag<unknown>): string {
  const value = alone === undefined ? placeholder : placeholder && `[${placeholder}]`;
  return [short ? `-${short},` : '   ', flagName(key), value].filter(Boolean).join(' ');
}

/** A paragraph for each heading of the table. */
export function describeFlags(table: FlagTable): string[] {
  const sections = new Map<string, [string, string][]>();
  let termWidth = 0;
  for (const [key, flag] of Object.entries(table)) {
    const heading = flag.heading ?? 'Options';
    const term = termOf(key, flag);
    termWidth = Math.max(termWidth, term.length);
    sections.set(heading, [...(sections.get(heading) ?? []), [term, flag.help]]);
  }
  return [...sections].map(([heading, rows]) => `${heading}:\n${definitions(rows, termWidth)}`);
}
