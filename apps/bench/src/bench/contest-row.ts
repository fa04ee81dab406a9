import type { Contest, Side } from '../contests/contest';
import { figure } from '../markdown';
import { inBench } from '../paths';
import type { Outcome } from './race';
import { describeRival, ratioOf, reaches } from './ratio';
import type { Row } from './row';
import type { Session } from './session';

/** No contest should come near this many milliseconds, and a run should not wait long for one that does. */
const HULL_LIMIT = 20_000;

/** Races the sides of a contest, each in a process of its own. `limit` is for Hull's side. */
export async function raceContest(session: Session, contest: Contest, limit: number): Promise<[Outcome, Outcome?]> {
  const { scale, peers } = session.settings;
  const driver = (side: Side): string[] => [
    process.execPath,
    inBench('dist/contest-driver.js'),
    contest.id,
    side,
    String(scale),
  ];
  const entries = [{ ...session.ours(driver('ours')), limit, fewestTurns: 1 }];
  const hasRival = contest.needs ? session.find(contest.needs) : contest.peer && peers.length > 0;
  if (hasRival) entries.push(session.theirs(driver('theirs')));
  const [ours, theirs] = await session.race(entries);
  return [ours, theirs];
}

export function contestRow(contest: Contest): Row {
  const { id, title, peer = '', floor, mostMilliseconds } = contest;
  return {
    name: id,
    title,
    async measure(session, result) {
      const [ours, theirs] = await raceContest(session, contest, Math.max(HULL_LIMIT, session.settings.limit));
      if (ours.kind !== 'finished') return result.fail(ours);
      result.cells['First call'] = figure(ours.first);
      result.cells.Warm = figure(ours.warm);
      if (theirs) Object.assign(result.cells, { Rival: peer, 'Its result': describeRival(ours, theirs) });
      result.noteFailure(peer, theirs);
      if (floor) result.judge(`Warm at least ${floor}× ${peer}`, reaches(ratioOf(ours, theirs), floor));
      if (mostMilliseconds) result.judge(`Warm within ${mostMilliseconds} ms`, ours.warm <= mostMilliseconds);
    },
  };
}
