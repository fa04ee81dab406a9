import type { FlatPoints } from '@hull/geom';
import { optionError } from '../error';
import type { Command } from '../options/command';
import type { Facets } from './facets';
import { highest, range } from './lists';
import { heightAbove, pointAt, type Vector } from './points';

/** For each bound of `Pdk:n` and `PDk:n`, how far a normal is on the right side of it. */
function clearancesOf(command: Command, dimension: number): (normal: Vector) => number[] {
  const bounds = command.given.filter(({ key, values }) => (key === 'Pd' || key === 'PD') && values[0] < dimension);
  return (normal) =>
    bounds.map(({ key, values: [axis, bound = 0] }) => (key === 'Pd' ? 1 : -1) * (normal[axis] - bound));
}

/** To Qhull, a bound on the lifted axis selects among both sides of the paraboloid. Here there is only one. */
function checkSide(command: Command, last: number): void {
  const [low, high] = [command.bound('Pd', last, 0), command.bound('PD', last, 0)];
  if (low === undefined && high === undefined) return;
  const staysOnSide = command.has('Qu') ? low !== undefined && low >= 0 : high !== undefined && high <= 0;
  if (staysOnSide) return;
  throw optionError(
    `With 'Pd${last}' or 'PD${last}' so set, the other side of the paraboloid counts. Choose it with 'Qu'.`,
  );
}

/** The facets that Qhull calls good, ascending. */
export function selectFacets(
  command: Command,
  facets: Facets,
  plane: (facet: number) => Vector,
  points: FlatPoints,
): number[] {
  let good = range(facets.count);
  const [vertex, viewer] = [command.point('QV'), command.point('QG')];
  if (vertex) good = good.filter((facet) => facets.vertices(facet).includes(vertex.index) !== vertex.negated);
  if (viewer) {
    const eye = pointAt(points, viewer.index);
    const isVisible = (facet: number): boolean => heightAbove(plane(facet), eye) > facets.mesh.roundOff;
    good = good.filter((facet) => isVisible(facet) !== viewer.negated);
  }
  if (command.has('Pd', 'PD')) {
    if (command.lifted) checkSide(command, points.dimension - 1);
    const clearances = clearancesOf(command, points.dimension);
    const within = good.filter((facet) => clearances(plane(facet)).every((clearance) => clearance >= 0));
    const closeness = (facet: number): number => clearances(plane(facet)).reduce((sum, x) => sum - Math.abs(x), 0);
    const wantsOne = within.length === 0 && good.length > 0 && (command.has('Pg') || command.lifted);
    good = wantsOne ? [highest(good, closeness)] : within;
  }
  if (!command.has('PA', 'PF')) return good;
  const least = command.value('PF') ?? 0;
  return good
    .map((facet) => ({ facet, area: facets.area(facet) }))
    .filter(({ area }) => area >= least)
    .sort((a, b) => b.area - a.area)
    .slice(0, command.value('PA') || undefined)
    .map(({ facet }) => facet)
    .sort((a, b) => a - b);
}

/** What `PG` prints, ascending: the other facets that border on the good ones, and under `Pg` the good ones too. */
export function neighborhoodOf(command: Command, facets: Facets, good: readonly number[]): number[] {
  const isGood = new Set(good);
  return range(facets.count).filter((facet) =>
    isGood.has(facet) ? command.has('Pg') : facets.neighbors(facet).some((neighbor) => isGood.has(neighbor)),
  );
}
