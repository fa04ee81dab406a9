import { bitLength, dot, EPSILON, scaleByPowerOfTwo, scaleToUnit, toDouble } from '@hull/geom/internal';
import { liftNormal, vertexAt } from './chart';
import { outwardSign } from './exact-facets';
import { ACCURACY, type FacetNormals } from './facet-normals';

/** Leaves the facet's unit normal in `normals.normal` and returns its offset, or NaN if either is in doubt. */
function estimatePlane(normals: FacetNormals, facet: number): number {
  const { chart, normal, simplex, weights } = normals;
  const { rank, coordinates, boundary } = chart;
  const length = normals.compute(facet, ACCURACY / 256);
  const sign = outwardSign(chart, facet);
  // The tilt counts twice: it moves the normal, and it changes the length that the normal is divided by.
  const error = (2 * simplex.tilt) / length;
  let offset = 0;
  let offsetError = 0;
  // The normal's error moves the offset by at most `error` times the length of the weighted corner. That length is the
  // root of `square`, or at most `reach` where the square has underflowed.
  let reach = 0;
  let square = 0;
  for (let k = 0, corner = boundary.corners[facet * rank] * rank; k < rank; k++) {
    normal[k] /= sign * length;
    offset -= normal[k] * coordinates[corner + k];
    // A weight that underflowed still stands for a share of the offset.
    const slack = (rank + 2) * EPSILON * Math.abs(normal[k]) + 1e-320;
    offsetError += slack * Math.abs(coordinates[corner + k]);
    const part = weights[k] * Math.abs(coordinates[corner + k]);
    reach += part;
    square += part * part;
  }
  offsetError += error * (square > 1e-280 ? Math.min(reach, Math.sqrt(square)) : reach);
  return error < ACCURACY && Number.isFinite(offset) && offsetError <= ACCURACY * Math.abs(offset) ? offset : NaN;
}

/** Leaves the unit normal of the facet's exact plane in `normals.normal`, and returns its offset. */
function roundExactPlane(normals: FacetNormals, facet: number): number {
  const { exact, normal } = normals;
  const plane = exact.plane(facet);
  const exponent = normals.roundExactNormal(plane);
  const length = scaleToUnit(normal);
  // Dividing near 1 leaves any overflow or underflow to the last step.
  const bits = bitLength(plane.offset);
  return scaleByPowerOfTwo(toDouble(plane.offset, -bits) / length, bits + exact.exponent - exponent);
}

/** Writes the facet's row of `equations`, from its offset and from its normal in the chart, `normals.normal`. */
function writeEquation({ chart, normal }: FacetNormals, facet: number, offset: number, equations: Float64Array): void {
  const { rank, axes, flat, boundary } = chart;
  const { dimension, corners } = boundary;
  const start = facet * (dimension + 1);
  if (flat) {
    const lifted = equations.subarray(start, start + dimension);
    liftNormal(axes, flat, normal, lifted);
    equations[start + dimension] = 0 - dot(lifted, vertexAt(boundary, corners[facet * rank]));
    return;
  }
  // Adding 0 turns -0 into 0.
  for (let k = 0; k < dimension; k++) equations[start + k] = normal[k] + 0;
  equations[start + dimension] = offset + 0;
}

/** Writes the facet's row of `equations`, rounded from its exact plane. */
export function roundExactEquation(normals: FacetNormals, facet: number, equations: Float64Array): void {
  writeEquation(normals, facet, roundExactPlane(normals, facet), equations);
}

/** For each facet, the outward unit normal within the hull's flat, and then the offset. */
export function equationsOf(normals: FacetNormals): Float64Array {
  const { rank, dimension, corners } = normals.chart.boundary;
  const count = corners.length / rank;
  const equations = new Float64Array(count * (dimension + 1));
  for (let facet = 0; facet < count; facet++) {
    const offset = estimatePlane(normals, facet);
    if (Number.isNaN(offset)) roundExactEquation(normals, facet, equations);
    else writeEquation(normals, facet, offset, equations);
  }
  return equations;
}
