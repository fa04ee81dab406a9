// The options that watch or steer a run. They call the kernel's own steps, one point at a time, so none of them adds a
// test to the default path.
import { seededRandom } from '@hull/geom/internal';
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
import { inViewOf, measureOutside, untilGoal } from './goal';
import { type Ruler, rulerFor } from './ruler';
import { byAgenda, furthestFirst, inRandomOrder, type Schedule } from './schedule';
import { startReporting } from './steps';

const RULES = { any: ANY_FACET, furthest: FURTHEST_FACET, horizon: FURTHEST_WITH_HORIZON };

function baseSchedule(run: Scaled, distanceOf: Ruler, { options }: Task): Schedule {
  const { kernel } = run;
  const { select, order, partition, maxVertices, approximate, seed = 1 } = options;
  const random = seededRandom(seed);
  if (maxVertices !== undefined) return furthestFirst(run, distanceOf);
  if (select === 'random' && !order) return inRandomOrder(run, random);
  if (!order && !partition && !approximate) {
    kernel.resetFastestChoice();
    return byAgenda(run, (facet) => kernel.fastestPointAbove(facet));
  }
  kernel.resetAgenda(order === 'depth-first' ? DEPTH_FIRST : BREADTH_FIRST);
  const position = (facet: number): number =>
    select === 'random' ? Math.floor(random() * kernel.outsideCount(facet)) : 0;
  return byAgenda(run, (facet) => kernel.outsideAt(facet, position(facet)));
}

function scheduleFor(run: Scaled, distanceOf: Ruler, task: Task, count: number): Schedule {
  const { approximate } = task.options;
  const schedule = baseSchedule(run, distanceOf, task);
  if (task.eye) return untilGoal(run, schedule, inViewOf(run, task.foot ?? count));
  if (!approximate) return schedule;
  return untilGoal(run, schedule, (facet, point) => distanceOf(facet, point, approximate) > approximate);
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
  const distanceOf = rulerFor(run, task.metric);
  const schedule = scheduleFor(run, distanceOf, task, count);

  kernel.startHull(count);
  schedule.update?.();
  const reportStep = startReporting(run, task);
  // A new point may cover some vertices, so they are counted again whenever the room seems to be used up.
  const roomLeft = (): number => (maxVertices ? maxVertices - kernel.countVertices() : Infinity);
  for (let room = roomLeft(), reportAt = 0; room > 0; room = room > 1 ? room - 1 : roomLeft()) {
    const choice = schedule.next();
    if (!choice) break;
    if (onProgress && kernel.workDone() >= reportAt) {
      reportAt = kernel.workDone() + WORK_PER_REPORT;
      onProgress({ done: total - kernel.remainingCount(), total });
    }
    kernel.addPoint(choice.facet, choice.point);
    schedule.update?.();
    reportStep(choice.point);
    kernel.deleteVisible();
  }
  return mayStopEarly ? measureOutside(run, distanceOf) : 0;
}
