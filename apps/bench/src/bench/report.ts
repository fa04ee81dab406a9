import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';
import { PEER_NAMES, PEERS } from '../contenders/peers';
import { table } from '../markdown';
import type { Section, Session } from './session';

const HEADINGS = [
  ...['Row', 'Input', 'Hull', 'First call', 'Ten times the points', 'Against'],
  ...PEER_NAMES.map((name) => PEERS[name].title),
  ...['Target', 'Met'],
];

/** Measures a section's rows, showing each on standard error as it ends, and returns its Markdown. */
export async function reportSection({ title, caption, rows }: Section, session: Session): Promise<string> {
  const measured: Record<string, string>[] = [];
  for (const row of rows) {
    const cells = await row.measure(session);
    const filled = Object.entries(cells).filter(([, cell]) => cell);
    console.error(`${row.name}: ${filled.map((entry) => entry.join(' ')).join('; ')}`);
    measured.push({ Row: `\`${row.name}\``, Input: row.title, ...Object.fromEntries(filled) });
  }
  const notes = session.notes.splice(0).map((note) => `- ${note}`);
  return [`### ${title}`, caption, table(measured, HEADINGS), notes.join('\n')].filter(Boolean).join('\n\n');
}

/** The hardware, the versions and the method. */
export function reportSetting({ peers, settings }: Session): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  const hardware = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory} GiB, ${type()} ${machine()}`;
  const versions = [...peers].map(([name, found]) =>
    found instanceof Error
      ? `${PEERS[name].title} is missing: ${found.message}`
      : `${PEERS[name].title} ${found.version}`,
  );
  return [
    `Measured by \`pnpm bench\` on ${hardware}. ${[`Node ${process.versions.node}`, ...versions].join('; ')}.`,
    'Each library runs each row in a fresh process, on the same doubles.',
    `A time is the median of up to ${settings.turns} warm turns, taken in rotation. A call of several seconds gets fewer; a peer may get only its first.`,
    `A peer is cut off after ${settings.limit / 1000} s. Answers agree unless marked †.`,
    ...(settings.scale === 1 ? [] : [`**Inputs are scaled by ${settings.scale}, so these figures mean nothing.**`]),
  ].join(' ');
}
