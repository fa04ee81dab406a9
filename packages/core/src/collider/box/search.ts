import { dot, pickPoints } from '@hull/geom/internal';
import { convexHull } from '../../convex-hull';
import { rowsOf } from '../corners';
import { type Axes, roughAxes, standardAxes, stretchPoints } from '../frame';
import { type Candidate, candidatesOf } from './candidates';
import { isSmaller, jiggle, measureBox, snap } from './polish';
import { turnAboutFirst } from './rectangle';

/** The wide search sees this many vertices, and the first polishing that many. Only the last sees all. */
const COARSE = 96;
const FINE = 1000;
/** How many different boxes go on to the first polishing, and to the last. */
const STARTS = 24;
const FINALISTS = 3;
/** Boxes whose axes all agree to this cosine, about 5°, would be polished into the same one. */
const ALIKE = 0.996;

const areAlike = (a: Axes, b: Axes): boolean =>
  a.every((axis) => b.some((other) => Math.abs(dot(axis, other)) > ALIKE));

function bestDistinct(boxes: Candidate[], count: number): Candidate[] {
  const chosen: Candidate[] = [];
  for (const box of boxes.sort((a, b) => a.volume - b.volume)) {
    if (chosen.length < count && !chosen.some(({ axes }) => areAlike(axes, box.axes))) chosen.push(box);
  }
  return chosen;
}

/** The axes of the least rectangle round centered 3-d points that lie in a plane. The first is the plane's normal. */
export function flatAxes(points: Float64Array): Axes {
  const [length, breadth, normal] = roughAxes(points);
  return turnAboutFirst(points, [normal, length, breadth]).axes;
}

/** The axes of a box round centered 3-d points that is the least, or very nearly. */
export function solidAxes(points: Float64Array): Axes {
  // Samples are drawn from the stretched points, so that they show a thin side as truly as a long one.
  const { stretched } = stretchPoints(points, roughAxes(points));
  const sampleOf = (maxVertices: number) => convexHull(stretched, { dimension: 3, maxVertices, approximate: 1e-6 });
  const all = { coordinates: points, dimension: 3, count: points.length / 3 };
  const coarse = sampleOf(COARSE);
  let best = measureBox(points, standardAxes());
  if (coarse.rank < 3)
    return [best, measureBox(points, flatAxes(points))].reduce((a, b) => (isSmaller(b, a) ? b : a)).axes;

  const { coordinates } = pickPoints(all, coarse.vertices);
  const surface = { points: coordinates, corners: rowsOf(coarse)(coarse.facets), neighbors: coarse.neighbors };
  const fine = all.count > FINE ? pickPoints(all, sampleOf(FINE).vertices).coordinates : points;
  const remeasured = candidatesOf(surface).map(({ axes }) => measureBox(fine, axes));
  const polished = bestDistinct(remeasured, STARTS).map(({ axes }) => jiggle(fine, axes, 0.08, 70));
  for (const { axes } of bestDistinct(polished, FINALISTS)) {
    const box = snap(points, measureBox(points, jiggle(fine, axes, 0.02, 300).axes));
    if (isSmaller(box, best)) best = box;
  }
  return best.axes;
}
