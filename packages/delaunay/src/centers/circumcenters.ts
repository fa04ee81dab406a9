import { EPSILON, exactDot, ratioToDouble } from '@hull/geom/internal';
import { BoundedSystem } from '../arithmetic/bounded-system';
import { type Mesh, verticesOf } from '../mesh';
import { Edges } from '../simplex/edges';
import { exactSimplex, gramMatrix, solveExactly } from '../simplex/exact-simplex';

/** The error allowed in a centre's offset from the first vertex, as a share of that offset. */
const TOLERANCE = 2 ** -38;

/** Writes the centre of one simplex, or returns false when doubles cannot vouch for it. */
type Estimate = (simplex: number, centers: Float64Array) => boolean;

/**
 * For each simplex, the point of its flat that has equal power to all its vertices. With edges e from the first
 * vertex, its offset c solves 2 e · c = |e|² - (weight gained along e).
 */
export function circumcentersOf(mesh: Mesh): Float64Array {
  const centers = new Float64Array(mesh.simplexCount * mesh.dimension);
  if (mesh.simplexCount === 0) return centers;
  const isPlain = mesh.dimension === 2 && mesh.rank === 2 && !mesh.weights;
  const estimate = generalEstimate(mesh);
  for (let simplex = 0; simplex < mesh.simplexCount; simplex++) {
    if (isPlain && estimateInPlane(mesh, simplex, centers)) continue;
    if (!estimate(simplex, centers)) centers.set(exactCenter(mesh, simplex), simplex * mesh.dimension);
  }
  return centers;
}

function estimateInPlane({ points, simplices }: Mesh, triangle: number, centers: Float64Array): boolean {
  const a = 2 * simplices[3 * triangle];
  const b = 2 * simplices[3 * triangle + 1];
  const c = 2 * simplices[3 * triangle + 2];
  const bx = points[b] - points[a];
  const by = points[b + 1] - points[a + 1];
  const cx = points[c] - points[a];
  const cy = points[c + 1] - points[a + 1];
  const bLift = bx * bx + by * by;
  const cLift = cx * cx + cy * cy;
  const area = bx * cy - by * cx;
  // The area errs by at most 2ε(|b|² + |c|²) and each numerator by 7ε|b||c|(|b| + |c|). Neither edge is longer than
  // twice the radius, so the offset errs by less than 10ε(|b|² + |c|²) / area of the radius.
  const size = bLift + cLift;
  if (!(area * TOLERANCE > 10 * EPSILON * size && size > 2 ** -600 && size < 2 ** 600)) return false;
  centers[2 * triangle] = points[a] + (cy * bLift - by * cLift) / (2 * area);
  centers[2 * triangle + 1] = points[a + 1] + (bx * cLift - cx * bLift) / (2 * area);
  return true;
}

/** At full rank the unknowns are the coordinates of 2c; in a flat, its coefficients on the edges. */
function generalEstimate(mesh: Mesh): Estimate {
  const { points, simplices, dimension, rank } = mesh;
  const edges = new Edges(mesh);
  const system = new BoundedSystem(rank);
  return (simplex, centers) => {
    edges.loadSimplex(simplices, simplex * (rank + 1));
    for (let i = 0; i < rank; i++) {
      if (rank === dimension) edges.putRow(system, i);
      else for (let j = 0; j < rank; j++) edges.putDot(system, i, j);
      edges.putLift(system, i);
    }
    if (!system.solve()) return false;

    const origin = simplices[simplex * (rank + 1)] * dimension;
    let size = 0;
    let error = 0;
    for (let k = 0; k < dimension; k++) {
      let offset = 0;
      if (rank === dimension) {
        offset = system.solution(k);
        error += system.solutionError(k);
      } else {
        for (let i = 0; i < rank; i++) {
          const along = edges.vectors[i * dimension + k];
          offset += system.solution(i) * along;
          error += (system.solutionError(i) + (rank + 2) * EPSILON * Math.abs(system.solution(i))) * Math.abs(along);
        }
      }
      size += Math.abs(offset);
      centers[simplex * dimension + k] = points[origin + k] + offset / 2;
    }
    return error <= TOLERANCE * size && size < Infinity;
  };
}

function exactCenter(mesh: Mesh, simplex: number): number[] {
  const { origin, edges, lifts, exponent } = exactSimplex(mesh, verticesOf(mesh, simplex));
  const isFlat = mesh.rank < mesh.dimension;
  const { numerators, denominator } = solveExactly(isFlat ? gramMatrix(edges) : edges, lifts);
  return origin.map((start, k) => {
    const offset = isFlat
      ? exactDot(
          numerators,
          edges.map((edge) => edge[k]),
        )
      : numerators[k];
    return ratioToDouble(2n * denominator * start + offset, denominator, exponent - 1);
  });
}
