import { FAMILIES } from '../workloads/families';
import { scaled } from '../workloads/shapes';
import type { Contest, Runs } from './contest';
import { againstQhull, delaunayRuns, halfspaceRuns, hullRuns } from './native-qhull';

interface Job {
  readonly title: string;
  /** The two counts of points for each dimension from 2 up. */
  readonly sizes: readonly (readonly [small: number, large: number])[];
  runs(points: Float64Array, dimension: number): Runs;
}

// The sizes keep Qhull well under a second. They are ten times apart until ten times the points would break that. From
// there on, it is the outputs that are about ten times apart.
const HULL_SIZES: Job['sizes'] = [
  [2e4, 2e5],
  [1e4, 1e5],
  [2e3, 2e4],
  [200, 2000],
  [30, 300],
  [28, 80],
  [24, 44],
  [20, 33],
  [18, 27],
];
const DELAUNAY_SIZES: Job['sizes'] = [
  [2e3, 2e4],
  [400, 4000],
  [60, 600],
  [15, 150],
  [22, 60],
  [20, 40],
  [18, 32],
  [17, 27],
  [16, 24],
];

/** The halfspaces `p·x ≤ 1` for the points p. */
function polarRuns(points: Float64Array, dimension: number): Runs {
  const width = dimension + 1;
  const rows = new Float64Array((points.length / dimension) * width).fill(-1);
  for (let row = 0; row * width < rows.length; row++)
    rows.set(points.subarray(row * dimension, (row + 1) * dimension), row * width);
  return halfspaceRuns(rows, new Array(dimension).fill(0));
}

const JOBS: Readonly<Record<string, Job>> = {
  hull: { title: 'Hull', sizes: HULL_SIZES, runs: hullRuns },
  delaunay: { title: 'Delaunay', sizes: DELAUNAY_SIZES, runs: delaunayRuns },
  halfspaces: { title: 'Halfspaces', sizes: HULL_SIZES, runs: polarRuns },
};

/** One job on one family of points in one dimension, at two sizes. */
export interface SweepCase {
  readonly name: string;
  readonly title: string;
  readonly counts: readonly [small: number, large: number];
  readonly contests: readonly Contest[];
}

const FLOOR = 0.5;

function* sweep(): Generator<SweepCase> {
  for (const [jobName, job] of Object.entries(JOBS)) {
    for (const [family, draw] of Object.entries(FAMILIES)) {
      for (let dimension = 2; dimension <= 10; dimension++) {
        const name = `sweep-${jobName}-${family}-${dimension}d`;
        const counts = job.sizes[dimension - 2];
        const title = `${job.title} of ${counts.join(' and ')} ${family} in ${dimension}-d`;
        const contests = counts.map((count) =>
          againstQhull(`${name}-${count}`, title, FLOOR, (scale) =>
            job.runs(draw(scaled(count, scale), dimension), dimension),
          ),
        );
        yield { name, title, counts, contests };
      }
    }
  }
}

/** A search for inputs on which Hull is far slower than Qhull, or its time grows faster than its output. */
export const SWEEP_CASES: readonly SweepCase[] = [...sweep()];

export const SWEEP_CONTESTS: readonly Contest[] = SWEEP_CASES.flatMap(({ contests }) => contests);
