import { scriptDriver } from '../contenders/peers';
import { driverArguments } from '../contenders/protocol';
import { figure } from '../markdown';
import type { Shape } from '../workloads/shapes';
import { describeRival } from './ratio';
import type { Row } from './row';

/** A row that races Hull against itself on ten times the points, which may take at most `most` times as long. */
export function growthRow(name: string, title: string, shape: Shape, most: number): Row {
  return {
    name,
    title,
    async measure(session, result) {
      const { scale } = session.settings;
      const inputs = [await shape(scale), await shape(10 * scale)];
      const entries = inputs.map((input) => session.ours([...scriptDriver('hull'), ...driverArguments('hull', input)]));
      const [small, large] = await session.race(entries);
      if (small.kind !== 'finished') return result.fail(small);
      if (large.kind !== 'finished') return result.fail(large);
      result.cells.Hull = figure(small.warm);
      result.cells.Rival = 'Hull on ten times the points';
      result.cells['Its result'] = describeRival(small, large);
      result.judge(`At most ${most}× the time`, large.warm <= most * small.warm);
    },
  };
}
