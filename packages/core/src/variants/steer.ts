// The options that watch or steer a run. They call the kernel's own steps, one point at a time, so none of them adds a
// test to the default path.
import { seededRandom } from '@hull/geom/internal';
import { NO_POINT } from '../engine/engine';
import type { Scaled } from '../engine/scaled';
import {
  ANY_FACET,
  BREADTH_FIRST,
  DEPTH_FIRST,
  FURTHEST_FACET,
  FURTHEST_WITH_HORIZON,
} from '../quickhull/kernel/choices';
import { WORK_PER_REPORT } from '../quickhull/quickhull';
import type { Task } from '../task';
import { FurthestFirst } from './furthest-first';
import { beyondDistance, inViewOf, measureOutside, UntilGoal } from './goal';
import { RandomOrder } from './random-order';
import { Ruler } from './ruler';
import { Agenda, type Schedule } from './schedule';
import { StepReporter } from './steps';
import { VertexLimit } from './vertex-limit';

const RULES = { any: ANY_FACET, furthest: FURTHEST_FACET, horizon: FURTHEST_WITH_HORIZON };

function baseSchedule(run: Scaled, ruler: Ruler, { options }: Task): Schedule {
  const { kernel } = run;
  const { select, order, partition, maxVertices, approximate, seed = 1 } = options;
  const random = seededRandom(seed);
  if (maxVertices !== undefined) return new FurthestFirst(run, ruler);
  if (select === 'random' && !order) return new RandomOrder(kernel, random);
  if (!order && !partition && !approximate) {
    kernel.resetFastestChoice();
    return new Agenda(kernel, (facet) => kernel.fastestPointAbove(facet));
  }
  kernel.resetAgenda(order === 'depth-first' ? DEPTH_FIRST : BREADTH_FIRST);
  const position = (facet: number): number =>
    select === 'random' ? Math.floor(random() * kernel.outsideCount(facet)) : 0;
  return new Agenda(kernel, (facet) => kernel.outsideAt(facet, position(facet)));
}

function scheduleFor(run: Scaled, ruler: Ruler, task: Task, count: number): Schedule {
  const { approximate, maxVertices } = task.options;
  let schedule = baseSchedule(run, ruler, task);
  if (approximate) schedule = new UntilGoal(run, schedule, beyondDistance(ruler, approximate));
  if (task.eye) schedule = new UntilGoal(run, schedule, inViewOf(run, task.foot ?? count));
  return maxVertices === undefined ? schedule : new VertexLimit(run.kernel, schedule, maxVertices);
}

/**
 * Builds the hull of the first `count` points as a task's options ask, and returns how far it leaves any outside. If the
 * task has an eye and no foot, the eye is point number `count`.
 */
export function steer(run: Scaled, task: Task, count: number): number {
  const { kernel } = run;
  const { options, total, eye } = task;
  const { partition, approximate, maxVertices, onProgress } = options;
  const mayStopEarly = Boolean(approximate || maxVertices || eye);
  if (mayStopEarly) kernel.trackOwners();
  kernel.setPartitionRule(RULES[partition ?? (maxVertices === undefined ? 'any' : 'horizon')]);
  const ruler = new Ruler(run, task.metric);
  const schedule = scheduleFor(run, ruler, task, count);
  const reporter = new StepReporter(run, task);

  kernel.startHull(count);
  schedule.update();
  if (options.onStart || options.onStep) reporter.started();
  let reportAt = 0;
  for (let apex = schedule.next(); apex !== NO_POINT; apex = schedule.next()) {
    if (onProgress && kernel.workDone() >= reportAt) {
      reportAt = kernel.workDone() + WORK_PER_REPORT;
      onProgress({ done: total - kernel.remainingCount(), total });
    }
    kernel.addPoint(schedule.facet, apex);
    schedule.update();
    reporter.added(apex);
    kernel.deleteVisible();
  }
  return mayStopEarly ? measureOutside(run, ruler) : 0;
}
