import { seededRandom } from '@hull/geom/internal';
import type { Engine } from '../quickhull/driver';
import { progressObserver } from '../quickhull/progress';
import { fastestSchedule, type Strategy } from '../quickhull/quickhull';
import { Agenda, FurthestInSet, type Schedule } from '../quickhull/schedule';
import type { Task } from '../solve/task';
import { FurthestFirst } from './furthest-first';
import { FurthestPartition, HorizonPartition } from './furthest-partition';
import { beyondDistance, inViewOf, measureOutside, UntilGoal } from './goal';
import { RandomOrder, randomInSet } from './random-order';
import { Ruler } from './ruler';
import { stepObserver, together } from './steps';
import { VertexLimit } from './vertex-limit';

function baseSchedule(engine: Engine, { options, metric }: Task): Schedule {
  const { facets, outside } = engine;
  const { select, order, partition, maxVertices, approximate, seed = 1 } = options;
  if (maxVertices !== undefined) return new FurthestFirst(engine, new Ruler(facets, metric));
  if (select === 'random' && !order) return new RandomOrder(outside, seededRandom(seed));
  if (!order && !partition && !approximate) return fastestSchedule(engine);
  const selection = select === 'random' ? randomInSet(outside, seededRandom(seed)) : new FurthestInSet(outside);
  return new Agenda(facets, outside, selection, order ?? 'breadth-first');
}

function schedule(engine: Engine, task: Task, count: number): Schedule {
  const { approximate, maxVertices } = task.options;
  let chosen = baseSchedule(engine, task);
  if (approximate)
    chosen = new UntilGoal(engine, chosen, beyondDistance(new Ruler(engine.facets, task.metric), approximate));
  if (task.eye) chosen = new UntilGoal(engine, chosen, inViewOf(engine.facets, count));
  if (maxVertices === undefined) return chosen;
  engine.outside.trackOwners();
  return new VertexLimit(engine, chosen, maxVertices);
}

/** The parts of the engine that a task's options ask for. If the task has an eye, it is point number `count`. */
export function strategyFor(task: Task, count: number): Strategy {
  const { options, metric, labels, total } = task;
  const { onStart, onStep, onProgress, approximate, maxVertices } = options;
  const partition = options.partition ?? (maxVertices === undefined ? 'any' : 'horizon');
  const Rule = { any: undefined, furthest: FurthestPartition, horizon: HorizonPartition }[partition];
  return {
    count,
    outside: Rule && ((facets, log) => new Rule(facets, log, new Ruler(facets, metric))),
    schedule: (engine) => schedule(engine, task, count),
    observer: (engine) =>
      together(
        (onStart || onStep) && stepObserver(engine, options, labels),
        onProgress && progressObserver(engine, total, onProgress),
      ),
    maxOutside: (engine) =>
      approximate || maxVertices || task.eye ? measureOutside(engine, new Ruler(engine.facets, metric)) : 0,
  };
}
