import { convexHull, verifyHull } from '@hull/core';
import type { FlatPoints } from '@hull/geom';
import { PEERS, type PeerName, scriptDriver } from '../contenders/peers';
import { driverArguments, type Task } from '../contenders/protocol';
import { figure } from '../markdown';
import type { Shape } from '../workloads/shapes';
import { difference } from './difference';
import type { Finish, Outcome, Times } from './race';
import { describeRatio, describeRival, ratioOf, reaches } from './ratio';
import type { Row, RowResult } from './row';

/** The least ratio of each peer's time to Hull's. With 0, the peer only runs for comparison. */
export type Floors = Partial<Record<PeerName, number>>;

export interface Workload {
  readonly name: string;
  readonly title: string;
  readonly shape: Shape;
  /** A hull, unless named. */
  readonly task?: Task;
  /** Names every peer that runs. The first is the main peer, to which every kind of call is compared. */
  readonly warm: Floors;
  /** For calls two to four. */
  readonly early?: Floors;
  readonly first?: Floors;
  /** Whether the input has more than one right triangulation. */
  readonly ties?: boolean;
  readonly withoutWebAssembly?: boolean;
}

const COLUMNS: Record<keyof Times, string> = { first: 'First call', early: 'Calls 2 to 4', warm: 'Warm' };
const WITHOUT_WEBASSEMBLY = ['--import', 'data:text/javascript,delete globalThis.WebAssembly'];

const peersIn = (floors: Floors = {}): PeerName[] => Object.keys(floors) as PeerName[];

/** The peers whose ratios stand beside Hull's time for one kind of call. Warm ratios have columns of their own. */
function comparedPeers(workload: Workload, call: keyof Times): PeerName[] {
  const [main] = peersIn(workload.warm);
  return call === 'warm' ? [main] : [...new Set([main, ...peersIn(workload[call])])];
}

function recordTimes(workload: Workload, ours: Finish, rivals: Map<PeerName, Outcome>, result: RowResult): void {
  for (const [call, column] of Object.entries(COLUMNS) as [keyof Times, string][]) {
    const ratios = comparedPeers(workload, call).flatMap((peer) => {
      const ratio = ratioOf(ours, rivals.get(peer), call);
      return ratio ? `${describeRatio(ratio)} ${PEERS[peer].title}` : [];
    });
    result.cells[column] = figure(ours[call]) + (ratios.length > 0 ? ` (${ratios.join(', ')})` : '');
    for (const [peer, floor] of Object.entries(workload[call] ?? {}) as [PeerName, number][]) {
      if (floor === 0) continue;
      const isMet = reaches(ratioOf(ours, rivals.get(peer), call), floor);
      result.judge(`${column} at least ${floor}× ${PEERS[peer].title}`, isMet);
    }
  }
}

/** Most peers round, so a different answer needs an arbiter: the checker for a hull, and otherwise CGAL. */
function arbitrate(
  task: Task,
  { coordinates, dimension }: FlatPoints,
  dissenters: PeerName[],
  result: RowResult,
): void {
  if (task !== 'hull') {
    result.hasFault ||= dissenters.includes('cgal');
    return;
  }
  const faults = verifyHull(coordinates, convexHull(coordinates, { dimension }));
  result.hasFault ||= faults.length > 0;
  result.notes.push(faults[0] ?? "`verifyHull` confirms Hull's answer.");
}

/** A row that races Hull against its peers on one input, and compares their answers. */
export function speedRow(workload: Workload): Row {
  const { name, title, shape, task = 'hull', ties } = workload;
  const processes = workload.first ? 5 : 3;
  return {
    name,
    title,
    async measure(session, result) {
      const input = await shape(session.settings.scale);
      const problem = driverArguments(task, input);
      const flags = workload.withoutWebAssembly ? WITHOUT_WEBASSEMBLY : [];
      const own = { ...session.ours([...scriptDriver('hull'), ...problem], flags), processes };
      const peers = peersIn(workload.warm).flatMap((peer) => {
        const found = session.find(peer);
        if (!found) return [];
        const entry = session.theirs([...found.command, ...problem]);
        return { peer, entry: comparedPeers(workload, 'first').includes(peer) ? { ...entry, processes } : entry };
      });

      const [ours, ...outcomes] = await session.race([own, ...peers.map(({ entry }) => entry)]);
      if (ours.kind !== 'finished') return result.fail(ours);
      const rivals = new Map(peers.map(({ peer }, i) => [peer, outcomes[i]]));
      recordTimes(workload, ours, rivals, result);

      const dissenters: PeerName[] = [];
      for (const [peer, theirs] of rivals) {
        const { title } = PEERS[peer];
        const differs = theirs.kind === 'finished' && difference(ours.answer, theirs.answer, ties);
        result.cells[title] = describeRival(ours, theirs) + (differs ? ' †' : '');
        result.noteFailure(title, theirs);
        if (!differs) continue;
        dissenters.push(peer);
        result.notes.push(`† ${title} ${differs}.`);
      }
      if (dissenters.length > 0) arbitrate(task, input, dissenters, result);
    },
  };
}
