import { convexHull, enclose, type Hull, orientedBox } from '@hull/core';
import { bunny, drawn, type Shape } from '../workloads/shapes';
import { type Contest, timed } from './contest';

/** About three frames, which is quick enough to follow a slider. */
const SLIDER_MILLISECONDS = 50;

/** A job on a finished hull. Each run gets a new one, since a hull remembers what has been derived from it. */
function onHull(
  id: string,
  title: string,
  shape: Shape,
  job: (hull: Hull) => unknown,
  mostMilliseconds?: number,
): Contest {
  return {
    id,
    title,
    mostMilliseconds,
    async prepare(scale = 1) {
      const { coordinates, dimension } = await shape(scale);
      return {
        ours() {
          const hull = convexHull(coordinates, { dimension });
          return timed(() => job(hull));
        },
      };
    },
  };
}

const in64Vertices = (hull: Hull): Hull => enclose(hull, { maxVertices: 64 });
const in20Faces = (hull: Hull): Hull => enclose(hull, { maxFaces: 20 });

/** Shapes for a physics engine. */
export const COLLIDER_CONTESTS: readonly Contest[] = [
  onHull('enclose-vertices', '`enclose` the bunny in 64 vertices', bunny, in64Vertices, SLIDER_MILLISECONDS),
  onHull('enclose-faces', '`enclose` the bunny in 20 faces', bunny, in20Faces, SLIDER_MILLISECONDS),
  onHull('enclose-sphere', '`enclose` 1e4 on a sphere in 64 vertices', drawn('sphere', 1e4, 3), in64Vertices),
  onHull('oriented-box', '`orientedBox` of the bunny', bunny, orientedBox, SLIDER_MILLISECONDS),
];
