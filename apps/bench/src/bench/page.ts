// The tables of docs/performance.md. The page itself is the record: a run replaces its own rows and keeps the others.

import { PEER_NAMES, PEERS } from '../contenders/peers';
import { readMarked, readTable, replaceMarked, table } from '../markdown';
import type { RowResult, Section } from './row';

const HEADINGS = [
  ...['Row', 'Input', 'First call', 'Calls 2 to 4', 'Warm', 'Hull', 'Rival', 'Its result'],
  ...PEER_NAMES.map((name) => PEERS[name].title),
];

const label = (name: string): string => `\`${name}\``;

/** The page with one row's cells and notes replaced. Rows keep the section's order, and those that it has lost go. */
export function withResult(page: string, section: Section, { row, cells, notes }: RowResult): string {
  const old = readMarked(page, section.name);
  const oldRows = readTable(old);
  const rows = section.rows.flatMap(({ name, title }) =>
    name === row.name ? { Row: label(name), Input: title, ...cells } : oldRows.filter(({ Row }) => Row === label(name)),
  );
  const footnotes = section.rows.flatMap(({ name }) => {
    const opening = `- ${label(name)}: `;
    if (name === row.name) return notes.map((note) => opening + note);
    return old.split('\n').filter((line) => line.startsWith(opening));
  });
  return replaceMarked(page, section.name, `${table(rows, HEADINGS)}\n\n${footnotes.join('\n')}`.trim());
}

/** The page with the machine and these versions in its table of the setting. */
export function withSetting(page: string, setting: Record<string, string>): string {
  const old = Object.fromEntries(readTable(readMarked(page, 'setting')).map(({ Part, Version }) => [Part, Version]));
  const rows = Object.entries<string>({ ...old, ...setting }).map(([Part, Version]) => ({ Part, Version }));
  return replaceMarked(page, 'setting', table(rows));
}
