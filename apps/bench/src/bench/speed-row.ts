import { convexHull, verifyHull } from '@hull/core';
import { PEERS, type PeerName } from '../contenders/peers';
import type { Task } from '../contenders/protocol';
import { figure } from '../markdown';
import type { Shape } from '../workloads/shapes';
import type { Row } from './session';
import { difference, verdict, versus } from './verdict';

export interface Workload {
  readonly name: string;
  readonly title: string;
  readonly shape: Shape;
  /** A hull, unless named. */
  readonly task?: Task;
  /** The least ratio of each peer's time to ours. With 0, the peer only runs for comparison. */
  readonly targets: Partial<Record<PeerName, number>>;
  /** Whether the input has more than one right triangulation. */
  readonly ties?: boolean;
}

function describeTargets(targets: [PeerName, number][]): string {
  const multiples = targets.filter(([, ratio]) => ratio > 0 && ratio !== 1);
  const level = targets.filter(([, ratio]) => ratio === 1).map(([peer]) => PEERS[peer].title);
  const rest = multiples.length > 0 && level.length > 1 ? ['the rest'] : level;
  return [
    ...multiples.map(([peer, ratio]) => `${ratio}× ${PEERS[peer].title}`),
    ...rest.map((who) => `1× ${who}`),
  ].join(', ');
}

/** A row that races Hull against its peers on one input. */
export function speedRow({ name, title, shape, task = 'hull', targets, ties }: Workload): Row {
  return {
    name,
    title,
    async measure(session) {
      const input = await shape(session.settings.scale);
      const problem = session.pose(task, input);
      const wanted = (Object.entries(targets) as [PeerName, number][]).filter(
        ([peer]) => session.settings.peers.includes(peer) && PEERS[peer].does(task, input.dimension),
      );
      const cells: Record<string, string> = {};
      const met: (boolean | undefined)[] = [];
      const rivals = wanted.flatMap(([peer, target]) => {
        const found = session.find(peer);
        if (!(found instanceof Error)) return { peer, target, entry: session.theirs(found, problem) };
        cells[PEERS[peer].title] = 'missing';
        if (target > 0) met.push(undefined);
        return [];
      });

      const [ours, ...outcomes] = await session.race([session.ours(problem), ...rivals.map(({ entry }) => entry)]);
      if (ours.kind !== 'finished') return session.fail(name, ours);

      const dissent = new Map<PeerName, string>();
      rivals.forEach(({ peer, target }, i) => {
        const theirs = outcomes[i];
        const result = versus(ours, theirs, target);
        const differs = theirs.kind === 'finished' && difference(ours.answer, theirs.answer, ties);
        cells[PEERS[peer].title] = result.cell + (differs ? ' †' : '');
        if (target > 0) met.push(result.met);
        if (differs) dissent.set(peer, `${PEERS[peer].title} ${differs}.`);
        if (theirs.kind === 'failed') session.notes.push(`\`${name}\`: ${PEERS[peer].title} failed: ${theirs.cause}`);
      });

      if (dissent.size > 0) {
        // Most peers round, so a difference needs an arbiter: the checker for a hull, and otherwise CGAL.
        const { coordinates, dimension } = input;
        const faults = task === 'hull' ? verifyHull(coordinates, convexHull(coordinates, { dimension })) : undefined;
        session.hasFault ||= faults ? faults.length > 0 : dissent.has('cgal');
        const ruling = faults ? [faults[0] ?? "`verifyHull` confirms Hull's answer."] : [];
        session.notes.push([`† \`${name}\`:`, ...dissent.values(), ...ruling].join(' '));
      }
      const own = { Hull: figure(ours.median), 'First call': figure(ours.first) };
      return { ...own, ...cells, Target: describeTargets(wanted), Met: verdict(met) };
    },
  };
}
