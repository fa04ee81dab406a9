// Lawrence, "Polytope volume computation", 1991: for any direction c, the volume is the sum over the vertices v of
//     (c·v)^d / (d! · |det A| · γ1 ⋯ γd),
// where A holds the normals that meet at v and c = Σ γi ai. Where more than d meet, each simplex of a triangulation of
// their cone adds such a term, and the dual hull is that triangulation. The terms cancel wildly, so they are taken
// exactly and summed in fixed point.

import { bitLength, exactDot, exactNormal, type IntegerRow, ratioToDouble, seededRandom } from '@hull/geom/internal';
import { type DualHull, ORIGIN } from './dual-hull';

/** Binary places for the sum: enough for any usual volume, and then enough for the least double. */
const PLACES = [256n, 1200n];
/** Each of fewer than 2^32 terms loses less than a unit, which leaves a sum of this length good to 60 bits. */
const TRUSTED_BITS = 96;

/** The volume of a bounded region that has an interior. */
export function volumeOf(dual: DualHull): number {
  const dimension = dual.points.width - 1;
  const random = seededRandom(1);
  const draw = (): bigint => BigInt(Math.floor(random() * 2 ** 30));
  let factorial = 1n;
  for (let k = 2; k <= dimension; k++) factorial *= BigInt(k);

  let direction = Array.from({ length: dimension }, draw);
  for (let stage = 0; ; ) {
    const sum = sumOfTerms(dual, direction, PLACES[stage]);
    if (sum === undefined) direction = direction.map((x) => (x << 30n) + draw());
    else if (bitLength(sum) < TRUSTED_BITS && stage + 1 < PLACES.length) stage++;
    else return Math.abs(ratioToDouble(sum, factorial << PLACES[stage]));
  }
}

/** Undefined if the direction happens to be orthogonal to an edge. */
function sumOfTerms(dual: DualHull, direction: IntegerRow, places: bigint): bigint | undefined {
  const { rank, facets } = dual.hull;
  const dimension = rank - 1;
  let sum = 0n;
  for (let at = facets.indexOf(ORIGIN); at >= 0; at = facets.indexOf(ORIGIN, at + 1)) {
    const start = at - (at % rank);
    const corners = Array.from(facets.subarray(start, start + rank)).filter((corner) => corner !== ORIGIN);
    const rows = corners.map((corner) => dual.exact(corner));
    // (n1, …, nd, D) with Σ ni ai + D c = 0 and |D| = |det A|. So γi = -ni / D, and c·v = -Σ γi bi = Σ ni bi / D.
    const relation = exactNormal(direction.map((c, k) => [...rows.map((row) => row[k]), c]));
    const product = relation.reduce((all, x) => all * x);
    if (product === 0n) return undefined;
    const height = -exactDot(
      rows.map((row) => row[dimension]),
      relation,
    );
    sum += ((height ** BigInt(dimension)) << places) / (relation[dimension] < 0n ? -product : product);
  }
  return sum;
}
