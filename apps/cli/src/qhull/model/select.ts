import type { FlatPoints } from '@hull/geom';
import { Fault } from '../fault';
import type { Command } from '../options/command';
import type { Facets } from './facets';
import { highest } from './groups';
import { heightAbove, pointAt, range, type Vector } from './vectors';

/** How far a normal is from meeting `Pdk:n` and `PDk:n`; 0 if it does. */
function shortfallOf(command: Command, dimension: number): (normal: Vector) => number {
  const lows = range(dimension).map((axis) => command.bound('Pd', axis, 0) ?? -Infinity);
  const highs = range(dimension).map((axis) => command.bound('PD', axis, 0) ?? Infinity);
  return (normal) => lows.reduce((sum, low, k) => sum + Math.max(0, low - normal[k], normal[k] - highs[k]), 0);
}

/** To Qhull, a bound on the lifted axis selects among both sides of the paraboloid. Here there is only one. */
function checkSide(command: Command, last: number): void {
  const [low, high] = [command.bound('Pd', last, 0), command.bound('PD', last, 0)];
  if ((low ?? high) === undefined || (command.has('Qu') ? (low ?? -1) >= 0 : (high ?? 1) <= 0)) return;
  throw new Fault(`With 'Pd${last}' or 'PD${last}' so set, the other side of the paraboloid counts. Choose it with 'Qu'.`);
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
    good = good.filter((facet) => heightAbove(plane(facet), eye) > facets.mesh.roundOff !== viewer.negated);
  }
  if (command.has('Pd', 'PD')) {
    if (command.lifted) checkSide(command, points.dimension - 1);
    const shortfall = shortfallOf(command, points.dimension);
    const within = good.filter((facet) => shortfall(plane(facet)) === 0);
    const wantsOne = within.length === 0 && good.length > 0 && (command.has('Pg') || command.lifted);
    good = wantsOne ? [highest(good, (facet) => -shortfall(plane(facet)))] : within;
  }
  if (!command.has('PA', 'PF')) return good;
  const least = command.value('PF') ?? 0;
  return good
    .map((facet) => ({ facet, area: facets.area(facet) }))
    .filter(({ area }) => area >= least)
    .sort((a, b) => b.area - a.area)
    .slice(0, command.value('PA'))
    .map(({ facet }) => facet)
    .sort((a, b) => a - b);
}
