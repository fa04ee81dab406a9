import type { Plane } from './plane';

/** The part of a plane that is on the boundary of a polytope round the origin. */
export interface Side {
  /** Infinite if the side is open, and 0 if the other planes cut all of it away. */
  readonly area: number;
  readonly centroid: readonly number[];
  /** The planes along its edges. */
  readonly neighbors: readonly Plane[];
}

/** The shapes are about 1 across, so a side that reaches this far counts as open. */
const OPEN = 1000;

/** A corner in the plane's own coordinates, with the plane along the edge that starts there. */
interface Corner {
  readonly s: number;
  readonly t: number;
  readonly edge: Plane | undefined;
}

/** The part of a convex polygon where `a·s + b·t ≤ c`. */
function clip(polygon: Corner[], a: number, b: number, c: number, edge: Plane): Corner[] {
  let isCut = false;
  for (let i = 0; i < polygon.length && !isCut; i++) isCut = a * polygon[i].s + b * polygon[i].t > c;
  if (!isCut) return polygon;
  const kept: Corner[] = [];
  for (let i = 0; i < polygon.length; i++) {
    const from = polygon[i];
    const to = polygon[(i + 1) % polygon.length];
    const start = a * from.s + b * from.t - c;
    const end = a * to.s + b * to.t - c;
    if (start <= 0) kept.push(from);
    if (start <= 0 === end <= 0) continue;
    const share = start / (start - end);
    const s = from.s + share * (to.s - from.s);
    kept.push({ s, t: from.t + share * (to.t - from.t), edge: start <= 0 ? edge : from.edge });
  }
  return kept;
}

/** What the other planes leave of a plane. It is not cut by itself or by `without`. */
export function sideOf(plane: Plane, others: Iterable<Plane>, without?: Plane): Side {
  const { x, y, z, height } = plane;
  // Two unit vectors in the plane, by the formula of Duff and others (2017).
  const sign = z < 0 ? -1 : 1;
  const bend = -1 / (sign + z);
  const u = [1 + sign * x * x * bend, sign * x * y * bend, -sign * x];
  const v = [x * y * bend, sign + y * y * bend, -y];
  let polygon: Corner[] = [
    { s: -OPEN, t: -OPEN, edge: undefined },
    { s: OPEN, t: -OPEN, edge: undefined },
    { s: OPEN, t: OPEN, edge: undefined },
    { s: -OPEN, t: OPEN, edge: undefined },
  ];
  for (const other of others) {
    if (other === plane || other === without) continue;
    const a = other.x * u[0] + other.y * u[1] + other.z * u[2];
    const b = other.x * v[0] + other.y * v[1] + other.z * v[2];
    polygon = clip(polygon, a, b, other.height - height * (other.x * x + other.y * y + other.z * z), other);
  }

  const neighbors: Plane[] = [];
  let area = 0;
  let s = 0;
  let t = 0;
  for (let i = 0; i < polygon.length; i++) {
    const from = polygon[i];
    const to = polygon[(i + 1) % polygon.length];
    const piece = (from.s * to.t - from.t * to.s) / 2;
    area += from.edge ? piece : Infinity;
    s += (piece * (from.s + to.s)) / 3;
    t += (piece * (from.t + to.t)) / 3;
    if (from.edge) neighbors.push(from.edge);
  }
  const centroid = [x, y, z].map((part, axis) => height * part + (s * u[axis] + t * v[axis]) / area);
  return { area: Math.max(0, area), centroid, neighbors };
}

/** The volume of the cone from the origin to a side. */
export const coneVolume = (plane: Plane, side: Side): number => (side.area * plane.height) / 3;

/** The volume inside all the planes; infinite if they leave it open. */
export function volumeInside(planes: readonly Plane[]): number {
  return planes.reduce((sum, plane) => sum + coneVolume(plane, sideOf(plane, planes)), 0);
}
