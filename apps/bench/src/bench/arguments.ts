import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PEER_NAMES, type PeerName } from '../contenders/peers';
import { SECTIONS } from '../workloads/sections';
import type { Section, Settings } from './session';

export const HELP = `Usage: pnpm bench [NAME…] [options]

Times Hull beside its peers and prints Markdown. A NAME is a row or a table; * stands for any letters.

  --peers A,B      none, or some of ${PEER_NAMES.join(', ')}
  --turns N        the most timed turns for each contender (7)
  --limit SECONDS  cut a peer off after this long on one call (8)
  --scale SHARE    shrink every input, to try the benchmark itself (1)
  --profile DIR    leave a CPU profile of each of Hull's processes there
  --write          put the tables of a full run into docs/performance.md

${SECTIONS.map(({ name, rows }) => `${name}: ${rows.map((row) => row.name).join(' ')}`).join('\n')}`;

export interface Request extends Settings {
  readonly sections: readonly Section[];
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

function selectRows(patterns: readonly string[]): Section[] {
  const matches = (pattern: string, name: string): boolean =>
    /^[\w*-]+$/.test(pattern) && new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name);
  const names = SECTIONS.flatMap(({ name, rows }) => [name, ...rows.map((row) => row.name)]);
  const unknown = patterns.find((pattern) => !names.some((name) => matches(pattern, name)));
  if (unknown !== undefined) throw new Error(`There is no row or table '${unknown}'. --help lists them.`);
  const isWanted = (name: string): boolean =>
    patterns.length === 0 || patterns.some((pattern) => matches(pattern, name));
  return SECTIONS.map((section) => ({
    ...section,
    rows: section.rows.filter((row) => isWanted(section.name) || isWanted(row.name)),
  })).filter(({ rows }) => rows.length > 0);
}

export function readArguments(args: string[]): Request {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      peers: { type: 'string' },
      turns: { type: 'string', default: '7' },
      limit: { type: 'string', default: '8' },
      scale: { type: 'string', default: '1' },
      profile: { type: 'string' },
      write: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  const scale = positive('scale', values.scale);
  if (values.write && (positionals.length > 0 || values.peers || values.profile || scale !== 1)) {
    throw new Error('--write takes a full run: no names, --peers, --profile or --scale.');
  }
  return {
    sections: selectRows(positionals),
    peers: values.peers === undefined ? PEER_NAMES : selectPeers(values.peers),
    turns: Math.ceil(positive('turns', values.turns)),
    limit: Math.ceil(1000 * positive('limit', values.limit)),
    scale,
    profile: values.profile && resolve(values.profile),
    write: values.write,
    help: values.help,
  };
}
