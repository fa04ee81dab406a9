import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';
import { startDriver } from '../contenders/driver-process';
import { type Installed, PEERS, type PeerName } from '../contenders/peers';
import { PATIENCE } from '../contenders/protocol';
import { EARLY_CALLS, type Entry, type Outcome, race } from './race';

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

/** What the rows of one run share. */
export class Session {
  readonly settings: Settings;
  /** Each peer that a row has asked for, or why it is missing. */
  readonly #peers = new Map<PeerName, Installed | Error>();

  constructor(settings: Settings) {
    this.settings = settings;
  }

  /** A peer that is ready to run, unless it is missing or was left out on the command line. */
  find(name: PeerName): Installed | undefined {
    if (!this.settings.peers.includes(name)) return undefined;
    try {
      if (!this.#peers.has(name)) this.#peers.set(name, PEERS[name].find());
    } catch (error) {
      this.#peers.set(name, error as Error);
    }
    const found = this.#peers.get(name);
    return found instanceof Error ? undefined : found;
  }

  /** Hull as a contender. `command` starts a driver in Node. */
  ours([node, ...args]: readonly string[], nodeFlags: readonly string[] = []): Entry {
    const { profile } = this.settings;
    const profiling = profile ? ['--cpu-prof', `--cpu-prof-dir=${profile}`] : [];
    const start: Entry['start'] = () => startDriver([node, ...nodeFlags, ...profiling, ...args]);
    return { start, limit: PATIENCE, fewestTurns: EARLY_CALLS };
  }

  /** A rival as a contender. `command` starts a driver. */
  theirs(command: readonly string[]): Entry {
    return { start: () => startDriver(command), limit: this.settings.limit, fewestTurns: 0 };
  }

  /** The outcomes of the contenders, in their order. */
  race(entries: readonly Entry[], turns: number = this.settings.turns): Promise<Outcome[]> {
    return race(entries, turns, this.settings.scale);
  }

  /** The machine, and the versions of Node and of the peers that have been asked for. */
  describe(): Record<string, string> {
    const memory = Math.round(totalmem() / 2 ** 30);
    const versions = [...this.#peers].map(([name, found]) => [
      PEERS[name].title,
      found instanceof Error ? `missing: ${found.message}` : found.version,
    ]);
    return {
      Machine: `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory} GiB, ${type()} ${machine()}`,
      Node: process.versions.node,
      ...Object.fromEntries(versions),
    };
  }
}
