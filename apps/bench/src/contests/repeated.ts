import { convexHull, HullBuilder } from '@hull/core';
import { type Distribution, generatePoints, toRows } from '@hull/geom/internal';
import { scaled } from '../workloads/shapes';
import { type Contest, timed } from './contest';

const ROUNDS = 1000;

/** Each call gets other points, or the processor would learn the branches of one input by heart. */
function smallHulls(distribution: Distribution, place: string, count: number): Contest {
  return {
    id: `small-${distribution}-${count}`,
    title: `1,000 hulls, each of ${count} new points ${place}`,
    peer: 'three.js',
    needs: 'three',
    floor: 2,
    async prepare(scale) {
      const { Vector3 } = await import('three');
      const { ConvexHull } = await import('three/addons/math/ConvexHull.js');
      const inputs = Array.from({ length: scaled(ROUNDS, scale) }, (_, i) =>
        generatePoints(distribution, count, 3, i + 1),
      );
      const vectorLists = inputs.map((points) => toRows(points, 3).map(([x, y, z]) => new Vector3(x, y, z)));
      return {
        ours: () => timed(() => inputs.map((points) => convexHull(points, { dimension: 3 }).facets.length)),
        theirs: () => timed(() => vectorLists.map((vectors) => new ConvexHull().setFromPoints(vectors).faces.length)),
      };
    },
  };
}

const builderRounds: Contest = {
  id: 'builder-rounds',
  title: '`HullBuilder` with 1e5 vertices: 1,000 rounds of `add` and `contains`',
  peer: 'one whole hull',
  floor: 1 / 5,
  async prepare(scale) {
    const points = generatePoints('sphere', scaled(1e5, scale), 3, 1);
    // A further point of the sphere lies outside the hull of the others.
    const additions = toRows(generatePoints('sphere', scaled(ROUNDS, scale), 3, 2), 3);
    const queries = toRows(generatePoints('cube', additions.length, 3, 3), 3);
    return {
      ours() {
        const builder = new HullBuilder({ dimension: 3 }).add(points);
        builder.hull();
        return timed(() => additions.map((point, round) => builder.add(point).hull().contains(queries[round])));
      },
      theirs: () => timed(() => convexHull(points, { dimension: 3 })),
    };
  },
};

/** Jobs of many short calls, where the fixed cost of a call decides. */
export const REPEATED_CONTESTS: readonly Contest[] = [
  ...[30, 100].flatMap((count) => [smallHulls('ball', 'in a ball', count), smallHulls('sphere', 'on a sphere', count)]),
  builderRounds,
];
