import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FlatPoints } from '@hull/geom';
import { startDriver } from '../contenders/driver-process';
import { type Installed, PEERS, type PeerName, scriptDriver } from '../contenders/peers';
import type { Task } from '../contenders/protocol';
import { type Entry, type Outcome, race } from './race';

export interface Settings {
  readonly peers: readonly PeerName[];
  /** Multiplies the size of every input. */
  readonly scale: number;
  readonly turns: number;
  /** Milliseconds that a peer may take for one call. */
  readonly limit: number;
  /** Where Hull's drivers leave CPU profiles. */
  readonly profile: string | undefined;
}

/** One table of the report. */
export interface Section {
  readonly name: string;
  readonly title: string;
  readonly caption: string;
  readonly rows: readonly Row[];
}

export interface Row {
  readonly name: string;
  readonly title: string;
  /** Its cells, by the headings of their columns. */
  measure(session: Session): Promise<Record<string, string>>;
}

/** So long that only a hang reaches it. */
export const PATIENCE = 180_000;

/** What the rows of one run share. */
export class Session {
  readonly settings: Settings;
  /** For input files. */
  readonly folder: string;
  /** Each peer that a row has asked for, or why it is missing. */
  readonly peers = new Map<PeerName, Installed | Error>();
  /** Remarks for the foot of the current table. */
  readonly notes: string[] = [];
  /** Whether Hull has failed or given a wrong answer. A missed target is only reported. */
  hasFault = false;
  #fileCount = 0;

  constructor(settings: Settings, folder: string) {
    this.settings = settings;
    this.folder = folder;
  }

  find(name: PeerName): Installed | Error {
    try {
      if (!this.peers.has(name)) this.peers.set(name, PEERS[name].find());
    } catch (error) {
      this.peers.set(name, error as Error);
    }
    return this.peers.get(name) as Installed | Error;
  }

  /** Saves the doubles, and returns the arguments that set a driver to work on them. */
  pose(task: Task, { coordinates, dimension, count }: FlatPoints): string[] {
    // No race has more than two inputs.
    const file = join(this.folder, `input-${this.#fileCount++ % 2}`);
    writeFileSync(file, coordinates);
    return [task, String(dimension), String(count), file];
  }

  ours(problem: readonly string[]): Entry {
    const { profile } = this.settings;
    const [node, ...driver] = scriptDriver('hull');
    const flags = profile ? ['--cpu-prof', `--cpu-prof-dir=${profile}`] : [];
    return { start: () => startDriver([node, ...flags, ...driver, ...problem]), limit: PATIENCE, fewestTurns: 3 };
  }

  theirs({ command }: Installed, problem: readonly string[], limit: number = this.settings.limit): Entry {
    return { start: () => startDriver([...command, ...problem]), limit, fewestTurns: 0 };
  }

  race(entries: readonly Entry[], turns: number = this.settings.turns): Promise<Outcome[]> {
    return race(entries, turns, this.settings.scale);
  }

  /** Records that Hull did not finish a row, and returns that row's cells. */
  fail(row: string, outcome: Outcome): Record<string, string> {
    this.hasFault = true;
    this.notes.push(`\`${row}\`: Hull failed: ${outcome.kind === 'failed' ? outcome.cause : 'it was cut off'}`);
    return { Met: '**failed**' };
  }
}
