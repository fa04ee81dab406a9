import { dot } from '@hull/geom/internal';
import { convexHull } from '../../convex-hull';
import { type Axes, roughAxes, standardAxes, stretchPoints } from '../frame';
import { Calipers } from './calipers';
import { candidatesOf } from './candidates';
import { type Candidate, isSmaller, jiggle, measureBox, snap } from './polish';
import { turnAboutFirst } from './rectangle';
import { surfaceOn } from './surface';

/** The wide search sees this many vertices, and the first polishing that many. Only the last sees all. */
const COARSE = 96;
const FINE = 1000;
/** How many different boxes go on to the first polishing, and to the last. */
const STARTS = 24;
const FINALISTS = 3;
/** Boxes whose axes all agree to this cosine, about 5°, would be polished into the same one. */
const ALIKE = 0.996;
/** The size in radians of the first random turn, and the count of turns, in the first polishing and in the last. */
const FIRST_POLISH = { step: 0.08, trials: 70 };
const LAST_POLISH = { step: 0.02, trials: 300 };
/** A shape is thin if one side is less than this share of another. */
const THIN = 1e-4;

const areAlike = (a: Axes, b: Axes): boolean =>
  a.every((axis) => b.some((other) => Math.abs(dot(axis, other)) > ALIKE));

function bestDistinct(boxes: Candidate[], count: number): Candidate[] {
  const chosen: Candidate[] = [];
  for (const box of boxes.sort((a, b) => a.volume - b.volume)) {
    if (chosen.length === count) break;
    if (!chosen.some(({ axes }) => areAlike(axes, box.axes))) chosen.push(box);
  }
  return chosen;
}

/** The axes of the least rectangle round centered 3-d points that lie in a plane. The first is the plane's normal. */
export function flatAxes(points: Float64Array): Axes {
  const [length, breadth, normal] = roughAxes(points);
  return turnAboutFirst(points, [normal, length, breadth]);
}

/** The axes of a box round centered 3-d points that is the least, or very nearly. */
export function solidAxes(points: Float64Array): Axes {
  // Samples are drawn from the stretched points, so that they show a thin side as truly as a long one.
  const { stretched, halfSizes } = stretchPoints(points, roughAxes(points));
  const sampleOf = (maxVertices: number) => convexHull(stretched, { dimension: 3, maxVertices, approximate: 1e-6 });
  const coarse = sampleOf(COARSE);
  let best = measureBox(points, standardAxes());
  if (coarse.rank < 3) {
    const flat = measureBox(points, flatAxes(points));
    return isSmaller(flat, best) ? flat.axes : best.axes;
  }

  const fine = points.length / 3 > FINE ? sampleOf(FINE) : convexHull(stretched, { dimension: 3 });
  const calipers = new Calipers(surfaceOn(points, fine));
  const isThin = Math.min(...halfSizes) < THIN * Math.max(...halfSizes);
  const candidates = candidatesOf(surfaceOn(points, coarse), isThin).map((axes) => ({
    axes,
    volume: calipers.volume(axes),
  }));
  const polished = bestDistinct(candidates, STARTS).map(({ axes }) => jiggle(calipers, axes, FIRST_POLISH));
  for (const { axes } of bestDistinct(polished, FINALISTS)) {
    const box = snap(points, measureBox(points, jiggle(calipers, axes, LAST_POLISH).axes));
    if (isSmaller(box, best)) best = box;
  }
  return best.axes;
}
