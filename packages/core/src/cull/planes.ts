import { dot, exactPlane, fitFacets, roundNormal, type ScaledPoints } from '@hull/geom/internal';

/** A fitted normal shorter than this many error bounds is a sliver's, and would block all the rows that it spans. */
const TRUSTED = 2 ** 38;
/** An exact normal, rounded and scaled to this length, is also right to within one unit. */
const ROUNDED = 2 ** 45;

/** The normal and offset of each facet, in units that a height errs by one at most. */
export function planesOf(vertices: ScaledPoints, corners: Uint32Array): Float64Array[] {
  const { dimension, coordinates, powers, source } = vertices;
  const { planes, facets } = fitFacets(vertices, corners);
  return Array.from(facets, (facet, i) => {
    const plane = planes.subarray(facet >> 1, (facet >> 1) + dimension + 1);
    if (dimension === 2 || Math.abs(plane[0]) + Math.abs(plane[1]) + Math.abs(plane[2]) > TRUSTED) return plane;
    const exact = exactPlane([0, 1, 2].map((k) => vertices.row(corners[3 * i + k]))).normal;
    const exponents = powers.map((power, axis) => power + source.exponents[axis]);
    const normal = roundNormal(exact, exponents).normal.map((x) => x * ROUNDED);
    plane.set([...normal, -dot(normal, coordinates.subarray(3 * corners[3 * i]))]);
    return plane;
  });
}
