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
      min[i & 1] = Math.min(min[i & 1], list[i]);
      max[i & 1] = Math.max(max[i & 1], list[i]);
    }
  }
  if (min[0] > max[0]) return { min: [0, 0], max: [1, 1] };
  const pad =
    Math.max(margin * max[0] - margin * min[0], margin * max[1] - margin * min[1]) || Math.max(1, ...max.map(Math.abs));
  return {
    min: min.map((value) => Math.max(value - pad, -Number.MAX_VALUE)),
    max: max.map((value) => Math.min(value + pad, Number.MAX_VALUE)),
  };
}

/** A ring that is the same as an open region within the frame. */
export function closeRegion({ vertices, rays, lines }: RegionLike, frame: Frame): number[] {
  const { min, max } = frameAround([vertices, frame.min, frame.max], 0.5);
  const far = 2 * Math.hypot(max[0] - min[0], max[1] - min[1]);
  const move = ([x, y]: Iterable<number>, [dx, dy]: Iterable<number>, sign = 1): number[] => [
    x + sign * far * dx,
    y + sign * far * dy,
  ];
  const first = [...vertices.subarray(0, 2)];
  const last = [...vertices.subarray(-2)];
  if (lines.length > 0) {
    const across = lines.length > 2 ? lines.subarray(2) : rays;
    const near = lines.length > 2 ? move(first, across, -1) : first;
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

/** The part of a ring within the frame, by the method of Sutherland and Hodgman. Pieces stay joined along the frame. */
export function clipRing(ring: ArrayLike<number>, { min, max }: Frame): number[] {
  let flat = Array.from(ring);
  for (const [axis, bound, sign] of [
    [0, min[0], 1],
    [0, max[0], -1],
    [1, min[1], 1],
    [1, max[1], -1],
  ]) {
    const kept: number[] = [];
    for (let from = 0; from < flat.length; from += 2) {
      const to = (from + 2) % flat.length;
      const [here, there] = [sign * (flat[from + axis] - bound), sign * (flat[to + axis] - bound)];
      if (here >= 0) kept.push(flat[from], flat[from + 1]);
      if (here >= 0 === there >= 0) continue;
      // From the nearer end, which keeps the precision when the other is very far.
      const [near, other, share] =
        Math.abs(here) < Math.abs(there) ? [from, to, here / (here - there)] : [to, from, there / (there - here)];
      kept.push(
        flat[near] + share * (flat[other] - flat[near]),
        flat[near + 1] + share * (flat[other + 1] - flat[near + 1]),
      );
    }
    flat = kept;
  }
  return flat;
}
