import {
  complementOf,
  ERROR,
  exactDot,
  type IntegerRow,
  largestMagnitude,
  lengthOf,
  negate,
  PRECISE,
  ratioToDouble,
} from '@hull/geom/internal';
import type { Rays } from './cone/rays';

/** An entry whose error is below this share of itself is as good as rounded. */
const ACCURATE = 2 ** -53;

/** The ray's vector in doubles, if each entry is certainly accurate or certainly 0. */
function roundedPlane(rays: Rays, ray: number): Float64Array | undefined {
  rays.refine(ray);
  const { vectors, width } = rays;
  const gap = rays.gap.share * vectors.sizeOf(ray);
  const plane = new Float64Array(width);
  for (let k = 0, at = vectors.start(ray); k < width; k++, at += PRECISE) {
    const size = Math.abs(vectors.numbers[at]);
    const error = vectors.numbers[at + ERROR];
    if (error < ACCURATE * size) plane[k] = vectors.numbers[at];
    else if (!(size + error < gap)) return undefined;
  }
  return plane;
}

/** Many planes hold a face of a flat polytope. This is the one whose normal lies in the flat. */
function planeInFlat(rays: Rays, ray: number): IntegerRow {
  const { system } = rays;
  const span = system.spanOf(Array.from(rays.vectors.independentOf(rays.tight.view(ray))));
  for (const line of system.lines) span.add([...line.slice(0, -1), 0n]);
  const [plane] = complementOf(span, system.rows.width);
  return system.basis.some((row) => exactDot(system.exact(row), plane) > 0n) ? negate(plane) : plane;
}

function roundExactPlane(plane: IntegerRow): Float64Array {
  // In up to 64-d this keeps the normal no longer than 1, so an offset that is in range does not overflow here.
  const size = 8n * largestMagnitude(plane.slice(0, -1));
  return Float64Array.from(plane, (x) => ratioToDouble(x, size));
}

/** The outward unit normal and the offset of the face that a ray stands for, in a cone whose rows are `[...point, 1]`. */
export function equationOf(rays: Rays, ray: number): Float64Array {
  const plane =
    rays.system.lines.length > 0
      ? roundExactPlane(planeInFlat(rays, ray))
      : (roundedPlane(rays, ray) ?? roundExactPlane(rays.exact(ray)));
  const length = lengthOf(plane.subarray(0, -1));
  return plane.map((x) => x / length + 0);
}
