import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PEER_NAMES, type PeerName } from '../contenders/peers';
import { SECTIONS } from '../workloads/sections';
import type { Row, Section } from './row';
import type { Settings } from './session';

function listRows({ name, rows, onRequest, terminalOnly }: Section): string {
  const names = terminalOnly ? [rows[0].name, '…', rows[rows.length - 1].name] : rows.map((row) => row.name);
  return `${name}${onRequest ? ' (only when named)' : ''}: ${names.join(' ')}`;
}

export const HELP = `Usage: pnpm bench [NAME…] [options]

Times Hull beside its peers, and prints each row with its floors. A NAME is a row or a section; * stands for any letters.

  --peers A,B      none, or some of the peers below
  --turns N        the most warm turns for each contender (5)
  --limit SECONDS  cut a peer off after this long on one call, and in the sweep Hull too (5)
  --scale SHARE    shrink the inputs, to try the benchmark itself (1)
  --profile DIR    leave a CPU profile of each of Hull's processes there
  --write          update the rows that run in docs/performance.md; the sweep is never written

peers: ${PEER_NAMES.join(' ')}

${SECTIONS.map(listRows).join('\n')}`;

/** The rows that were chosen from one section. */
export interface Choice {
  readonly section: Section;
  readonly rows: readonly Row[];
}

export interface Request extends Settings {
  readonly selection: readonly Choice[];
  readonly write: boolean;
  readonly help: boolean;
}

function positive(flag: string, text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new Error(`--${flag} takes a positive number, not '${text}'.`);
}

function selectPeers(list: string): PeerName[] {
  const names = list === 'none' ? [] : (list.split(',') as PeerName[]);
  const unknown = names.find((name) => !PEER_NAMES.includes(name));
  if (unknown !== undefined) throw new Error(`There is no peer '${unknown}'. Use none, or ${PEER_NAMES.join(', ')}.`);
  return names;
}

function selectRows(patterns: readonly string[]): Choice[] {
  if (patterns.length === 0)
    return SECTIONS.flatMap((section) => (section.onRequest ? [] : { section, rows: section.rows }));
  const matches = (pattern: string, name: string): boolean =>
    /^[\w*-]+$/.test(pattern) && new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name);
  const names = SECTIONS.flatMap(({ name, rows }) => [name, ...rows.map((row) => row.name)]);
  const unknown = patterns.find((pattern) => !names.some((name) => matches(pattern, name)));
  if (unknown !== undefined) throw new Error(`There is no row or section '${unknown}'. --help lists them.`);
  const isWanted = (name: string): boolean => patterns.some((pattern) => matches(pattern, name));
  return SECTIONS.map((section) => ({
    section,
    rows: section.rows.filter((row) => isWanted(section.name) || isWanted(row.name)),
  })).filter(({ rows }) => rows.length > 0);
}

export function readArguments(args: string[]): Request {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      peers: { type: 'string' },
      turns: { type: 'string', default: '5' },
      limit: { type: 'string', default: '5' },
      scale: { type: 'string', default: '1' },
      profile: { type: 'string' },
      write: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  const scale = positive('scale', values.scale);
  if (values.write && (values.peers || values.profile || scale !== 1)) {
    throw new Error('--write records whole rows at full size, so it takes no --peers, --profile or --scale.');
  }
  return {
    selection: selectRows(positionals),
    peers: values.peers === undefined ? PEER_NAMES : selectPeers(values.peers),
    turns: Math.ceil(positive('turns', values.turns)),
    limit: Math.ceil(1000 * positive('limit', values.limit)),
    scale,
    profile: values.profile && resolve(values.profile),
    write: values.write,
    help: values.help,
  };
}
