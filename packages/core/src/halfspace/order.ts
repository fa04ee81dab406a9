import { exactDot, exactNormal, signOf } from '@hull/geom/internal';
import { type Generator, isVertex } from './generators';

function byCoordinates(a: Generator, b: Generator): number {
  for (let k = 0; k < a.coordinates.length; k++) {
    if (a.coordinates[k] !== b.coordinates[k]) return a.coordinates[k] < b.coordinates[k] ? -1 : 1;
  }
  return 0;
}

/** Vertices and then rays, each by their coordinates; in the plane, counter-clockwise instead. */
export function sortGenerators(generators: readonly Generator[]): Generator[] {
  const vertices = generators.filter(isVertex).sort(byCoordinates);
  const rays = generators.filter((generator) => !isVertex(generator)).sort(byCoordinates);
  const sorted = [...vertices, ...rays];
  if (sorted[0].coordinates.length !== 2 || sorted.length < 3) return sorted;

  // Seen from one corner of a convex polygon, the others fan out in their order. Rays are corners at infinity.
  const [hub, ...others] = sorted;
  const fan = others
    .map((generator) => ({ generator, spoke: exactNormal([hub.exact, generator.exact]) }))
    .sort((a, b) => -signOf(exactDot(a.spoke, b.generator.exact)));
  const cycle = [hub, ...fan.map(({ generator }) => generator)];
  const start = cycle.findLastIndex((generator) => !isVertex(generator)) + 1;
  const chain = [...cycle.slice(start), ...cycle.slice(0, start)];
  return [...chain.slice(0, vertices.length), ...chain.slice(vertices.length).reverse()];
}
