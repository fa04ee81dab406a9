import { createRequire } from 'node:module';
import { convexHull, type EncloseOptions, enclose, type Hull, orientedBox } from '@hull/core';
import { generatePoints, seededRandom, toRows } from '@hull/geom/internal';
import { Matrix4, Quaternion, Vector3 } from 'three';
import { ConvexHull } from 'three/addons/math/ConvexHull.js';
import { type Contest, timed } from './contest';

/** The rotations that the blind search tries. */
const ROTATIONS = 20_000;

const bunny = (): number[][] => createRequire(import.meta.url)('bunny').positions;

/** The least box volume among random rotations. */
function searchBlindly({ points }: Hull): number {
  const random = seededRandom(1);
  const [turn, matrix] = [new Quaternion(), new Matrix4()];
  let least = Infinity;
  for (let trial = 0; trial < ROTATIONS; trial++) {
    turn.set(random() - 0.5, random() - 0.5, random() - 0.5, random() - 0.5).normalize();
    const { elements } = matrix.makeRotationFromQuaternion(turn);
    let volume = 1;
    for (let row = 0; row < 12; row += 4) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = 0; i < points.length; i += 3) {
        const height =
          elements[row] * points[i] + elements[row + 1] * points[i + 1] + elements[row + 2] * points[i + 2];
        if (height < low) low = height;
        if (height > high) high = height;
      }
      volume *= high - low;
    }
    least = Math.min(least, volume);
  }
  return least;
}

/** No JavaScript library encloses a hull, so the yardstick is the time that three.js takes to make the plain one. */
function encloseContest(
  id: string,
  title: string,
  load: () => number[][],
  budget: EncloseOptions,
  floor: number,
): Contest {
  return {
    id,
    title,
    peer: "three.js's plain hull",
    floor,
    async prepare() {
      const rows = load();
      const hull = convexHull(rows);
      const vectors = rows.map((row) => new Vector3(...row));
      return {
        ours: () => timed(() => enclose(hull, budget)),
        theirs: () => timed(() => new ConvexHull().setFromPoints(vectors)),
      };
    },
  };
}

const sphere = (): number[][] => toRows(generatePoints('sphere', 10_000, 3), 3);

export const COLLIDER_CONTESTS: readonly Contest[] = [
  encloseContest('enclose-vertices', 'Enclose the bunny in 64 vertices', bunny, { maxVertices: 64 }, 0.1),
  encloseContest('enclose-faces', 'Enclose the bunny in 20 faces', bunny, { maxFaces: 20 }, 0.1),
  encloseContest('enclose-sphere', 'Enclose 10,000 points on a sphere in 64 vertices', sphere, { maxVertices: 64 }, 1),
  {
    id: 'oriented-box',
    title: 'The oriented box of the bunny',
    peer: 'a search of 20,000 rotations',
    floor: 1,
    async prepare() {
      const hull = convexHull(bunny());
      return { ours: () => timed(() => orientedBox(hull)), theirs: () => timed(() => searchBlindly(hull)) };
    },
  },
];
