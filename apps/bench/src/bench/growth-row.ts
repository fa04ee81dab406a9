import { figure } from '../markdown';
import type { Shape } from '../workloads/shapes';
import type { Row } from './session';
import { verdict } from './verdict';

/** A row that races Hull against itself on ten times the points, which may cost at most `target` times the time. */
export function growthRow(name: string, title: string, shape: Shape, target: number): Row {
  return {
    name,
    title,
    async measure(session) {
      const { scale } = session.settings;
      const inputs = [await shape(scale), await shape(10 * scale)];
      const [small, large] = await session.race(inputs.map((input) => session.ours(session.pose('hull', input))));
      if (small.kind !== 'finished') return session.fail(name, small);
      if (large.kind !== 'finished') return session.fail(name, large);
      const ratio = large.median / small.median;
      return {
        Hull: figure(small.median),
        'Ten times the points': `${figure(large.median)} (${figure(ratio)}×)`,
        Target: `at most ${target}×`,
        Met: verdict([ratio <= target]),
      };
    },
  };
}
