import { seededRandom } from '@hull/geom/internal';
import { rangeOf } from '../corners';
import { type Axes, turn } from '../frame';
import type { Calipers } from './calipers';
import { LEAST_GAIN, turnAboutFirst } from './rectangle';

/** The axes of a box, and its volume round the points. */
export interface Candidate {
  readonly axes: Axes;
  readonly volume: number;
}

function sizeAlong(points: Float64Array, axis: Float64Array): number {
  const range = rangeOf(points, axis);
  return range[1] - range[0];
}

export function measureBox(points: Float64Array, axes: Axes): Candidate {
  return { axes, volume: sizeAlong(points, axes[0]) * sizeAlong(points, axes[1]) * sizeAlong(points, axes[2]) };
}

export const isSmaller = (box: Candidate, other: Candidate): boolean => box.volume < other.volume * (1 - LEAST_GAIN);

/**
 * Tries small random turns and keeps those that help. The volume has creases wherever a side rests on an edge, and a
 * search along fixed directions would stick in them. `step` is the first turn's size in radians.
 */
export function jiggle(calipers: Calipers, start: Axes, { step, trials }: { step: number; trials: number }): Candidate {
  const random = seededRandom(1);
  let best = { axes: start, volume: calipers.volume(start) };
  const sizes = start.map((_, k) => calipers.size(start, k));
  // Turning a long side toward a short one changes the volume that much faster.
  const ease = sizes.map((size, k) => Math.min(size / sizes[(k + 1) % 3], sizes[(k + 1) % 3] / size) || 0);
  let spare: Axes = [start[0].slice(), start[1].slice(), start[2].slice()];
  for (let trial = 0, reach = step; trial < trials; trial++) {
    for (let k = 0; k < 3; k++) spare[k].set(best.axes[k]);
    for (let k = 0; k < 3; k++) {
      const angle = reach * ease[k] * (2 * random() - 1);
      turn(spare[k], spare[(k + 1) % 3], Math.cos(angle), Math.sin(angle));
    }
    const box = { axes: spare, volume: calipers.volume(spare) };
    if (isSmaller(box, best)) {
      best = box;
      spare = [spare[0].slice(), spare[1].slice(), spare[2].slice()];
      reach *= 1.4;
    } else {
      reach *= 0.95;
    }
  }
  return best;
}

/** Gives the box its best turn about each of its axes, which lays sides exactly on the edges that they nearly touch. */
export function snap(points: Float64Array, start: Candidate): Candidate {
  let best = start;
  for (let k = 0, { axes } = start; k < 3; k++) {
    const box = measureBox(points, turnAboutFirst(points, axes));
    if (isSmaller(box, best)) {
      best = box;
      axes = box.axes;
    }
    axes = [axes[1], axes[2], axes[0]];
  }
  return best;
}
