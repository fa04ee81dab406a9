import { bitLength, EPSILON, exactHeight, lengthOf, scaleByPowerOfTwo, toDouble } from '@hull/geom/internal';
import { type Chart, vertexAt } from './chart';
import { ACCURACY, type FacetNormals } from './facet-normals';
import { WideSum } from './wide-sum';

/** The content of a hull within its flat. */
export interface Content {
  readonly measure: number;
  /** The content of the boundary in the chart, which is the true one at full rank. */
  readonly boundary: number;
  /** For each vertex, the share of the measure that lies in cones on facets with this corner. */
  readonly shares: Float64Array;
}

/** The vertex at which the cones on all facets meet. */
const APEX = 0;

function touchesApex(corners: Uint32Array, rank: number, facet: number): boolean {
  for (let k = 0; k < rank; k++) if (corners[facet * rank + k] === APEX) return true;
  return false;
}

const isUsable = (term: number, error: number, isStrict: boolean): boolean =>
  error < (isStrict ? ACCURACY * term : Infinity);

/**
 * Sums the facets' areas, and the volumes of the cones on them from the apex. No term is negative, so a sum is as
 * accurate as its terms are. A `strict` sum takes every term that is not accurate by itself from exact arithmetic.
 */
class ContentSums {
  readonly volume = new WideSum();
  readonly area = new WideSum();
  readonly shares: Float64Array;
  readonly #normals: FacetNormals;

  constructor(normals: FacetNormals, strictVolume: boolean, strictArea: boolean) {
    const { rank, boundary } = normals.chart;
    const { corners, vertices } = boundary;
    this.#normals = normals;
    this.shares = new Float64Array(vertices.length);
    for (let facet = 0; facet * rank < corners.length; facet++) {
      const area = normals.compute(facet, ACCURACY / 16);
      const areaError = normals.simplex.error + (rank + 2) * EPSILON * area;
      if (isUsable(area, areaError, strictArea)) this.area.add(area, areaError, normals.areaExponent);
      else this.#addExactArea(facet);

      if (touchesApex(corners, rank, facet)) continue;
      const cone = Math.abs(normals.heightOf(APEX));
      const coneError = normals.heightError;
      if (isUsable(cone, coneError, strictVolume)) this.#addCone(facet, cone, coneError, normals.volumeExponent);
      else this.#addExactCone(facet);
    }
  }

  #addCone(facet: number, cone: number, error: number, exponent: number): void {
    const { shares, volume } = this;
    const { rank, boundary } = this.#normals.chart;
    if (exponent > volume.exponent) {
      const shrink = scaleByPowerOfTwo(1, volume.exponent - exponent);
      for (let vertex = 0; vertex < shares.length; vertex++) shares[vertex] *= shrink;
    }
    const share = volume.add(cone, error, exponent);
    for (let k = 0; k < rank; k++) shares[boundary.corners[facet * rank + k]] += share;
  }

  #addExactCone(facet: number): void {
    const { exact } = this.#normals;
    const cone = -exactHeight(exact.plane(facet), exact.point(APEX));
    // Each rise of the exponent costs a pass over the shares, so it rises in steps of 64.
    const bits = 64 * Math.ceil(bitLength(cone) / 64);
    if (cone !== 0n) this.#addCone(facet, toDouble(cone, -bits), 0, exact.exponent + bits);
  }

  #addExactArea(facet: number): void {
    const normals = this.#normals;
    const exponent = normals.roundExactNormal(normals.exact.plane(facet));
    this.area.add(lengthOf(normals.normal), 0, exponent);
  }
}

const isInDoubt = (sum: WideSum): boolean => !(sum.error <= ACCURACY * sum.total);

export function contentOf(normals: FacetNormals): Content {
  const { rank, flat } = normals.chart;
  let sums = new ContentSums(normals, false, false);
  const strictVolume = isInDoubt(sums.volume);
  const strictArea = !flat && isInDoubt(sums.area);
  if (strictVolume || strictArea) sums = new ContentSums(normals, strictVolume, strictArea);
  const { volume, area, shares } = sums;
  for (let vertex = 0; vertex < shares.length; vertex++) shares[vertex] /= volume.total;
  return { measure: volume.overFactorial(rank, flat?.stretch), boundary: area.overFactorial(rank - 1), shares };
}

/** The center of mass: the mean of the cones' centroids, by their volumes. */
export function centroidOf({ boundary, rank }: Chart, { shares }: Content): Float64Array {
  const { coordinates, dimension } = boundary;
  return vertexAt(boundary, APEX).map((apex, k) => {
    // Halves, since a whole difference may overflow.
    let half = 0;
    for (let vertex = 0; vertex < shares.length; vertex++) {
      half += (shares[vertex] / (rank + 1)) * (coordinates[vertex * dimension + k] / 2 - apex / 2);
    }
    return Number.isFinite(2 * half) ? apex + 2 * half : apex + half + half;
  });
}
