import type { RegionLike } from '../results';

/** A box in the plane. */
export interface Frame {
  readonly min: readonly number[];
  readonly max: readonly number[];
}

/** The box round flat 2-d coordinates, widened on each side by a share of its longer side. */
export function frameAround(lists: Iterable<ArrayLike<number>>, margin: number): Frame {
  const min = [Infinity, Infinity];
  const max = [-Infinity, -Infinity];
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      const axis = i % 2;
      min[axis] = Math.min(min[axis], list[i]);
      max[axis] = Math.max(max[axis], list[i]);
    }
  }
  if (min[0] > max[0]) return { min: [0, 0], max: [1, 1] };
  // Multiplying before subtracting keeps the width of a huge box from overflowing.
  const share = Math.max(margin * max[0] - margin * min[0], margin * max[1] - margin * min[1]);
  // A single point has no side to take a share of.
  const pad = share || Math.max(1, ...max.map(Math.abs));
  return {
    min: min.map((value) => Math.max(value - pad, -Number.MAX_VALUE)),
    max: max.map((value) => Math.min(value + pad, Number.MAX_VALUE)),
  };
}

/** A ring that is the same as an open region within the frame. */
export function closeRegion({ vertices, rays, lines }: RegionLike, frame: Frame): number[] {
  const { min, max } = frameAround([vertices, frame.min, frame.max], 0.5);
  // A step of this length from any vertex ends well outside the frame.
  const far = 2 * Math.hypot(max[0] - min[0], max[1] - min[1]);
  const move = ([x, y]: Iterable<number>, [dx, dy]: Iterable<number>, sign = 1): number[] => [
    x + sign * far * dx,
    y + sign * far * dy,
  ];
  const first = [...vertices.subarray(0, 2)];
  const last = [...vertices.subarray(-2)];
  if (lines.length > 0) {
    // Two lines make the whole plane, a line and a ray a half-plane, and a line alone a strip.
    const isWholePlane = lines.length > 2;
    const across = isWholePlane ? lines.subarray(2) : rays;
    const near = isWholePlane ? move(first, across, -1) : first;
    const beyond = across.length > 0 ? move(last, across) : last;
    return [move(near, lines, -1), move(near, lines), move(beyond, lines), move(beyond, lines, -1)].flat();
  }
  const [inX, inY] = rays;
  const [outX, outY] = rays.subarray(-2);
  // Halfway between the rays, also where they are parallel or opposite.
  const middle = [inX + outX + inY - outY, inY + outY + outX - inX];
  const [start, end] = [move(first, rays), move(last, [outX, outY])];
  return [...start, ...vertices, ...end, ...move(end, middle), ...move(start, middle)];
}

/** The part of a ring where `sign · (coordinate - bound)` on this axis is not negative. */
function clipToSide(ring: readonly number[], axis: number, bound: number, sign: 1 | -1): number[] {
  const kept: number[] = [];
  const addBetween = (from: number, to: number, share: number): void => {
    kept.push(ring[from] + share * (ring[to] - ring[from]), ring[from + 1] + share * (ring[to + 1] - ring[from + 1]));
  };
  for (let from = 0; from < ring.length; from += 2) {
    const to = (from + 2) % ring.length;
    const here = sign * (ring[from + axis] - bound);
    const there = sign * (ring[to + axis] - bound);
    const startsInside = here >= 0;
    const endsInside = there >= 0;
    if (startsInside) kept.push(ring[from], ring[from + 1]);
    if (startsInside === endsInside) continue;
    // The crossing is measured from the nearer end, which keeps its precision when the other is very far.
    if (Math.abs(here) < Math.abs(there)) addBetween(from, to, here / (here - there));
    else addBetween(to, from, there / (there - here));
  }
  return kept;
}

/** The part of a ring within the frame, by the method of Sutherland and Hodgman. Pieces stay joined along the frame. */
export function clipRing(ring: ArrayLike<number>, { min, max }: Frame): number[] {
  let clipped = Array.from(ring);
  for (const axis of [0, 1]) {
    clipped = clipToSide(clipped, axis, min[axis], 1);
    clipped = clipToSide(clipped, axis, max[axis], -1);
  }
  return clipped;
}
