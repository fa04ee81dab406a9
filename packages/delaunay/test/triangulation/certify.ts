import { exactDeterminant, exactDot, exactHeight, exactPlane, signOf, toIntegerRows } from '@hull/geom/internal';
import type { Mesh } from '../../src/mesh';
import type { Rows } from './inputs';

export function simplicesOf({ simplices, simplexCount, rank }: Mesh): Rows {
  return Array.from({ length: simplexCount }, (_, i) => [...simplices.subarray(i * (rank + 1), (i + 1) * (rank + 1))]);
}

/** Simplices in a form that does not depend on their order or orientation. */
export const canonical = (rows: Rows): string[] => rows.map((row) => row.toSorted((a, b) => a - b).join()).sort();

/** The points on their axes, in integers, and then their heights. */
export function lift({ points, pointCount, dimension, weights, furthest, axes }: Mesh): bigint[][] {
  const { rows, exponent } = toIntegerRows([points, weights ?? new Array(pointCount).fill(0), [1]]);
  return Array.from({ length: pointCount }, (_, i) => {
    const point = rows[0].slice(i * dimension, (i + 1) * dimension);
    const height = exactDot(point, point) - (rows[1][i] << BigInt(-exponent));
    return [...axes.map((k) => point[k]), furthest ? -height : height];
  });
}

/** For the hyperplane through some lifted points, 1 above it, 0 on it and -1 below. */
export function sideOf(lifted: bigint[][]): (point: bigint[]) => number {
  const plane = exactPlane(lifted);
  return (point) => signOf(exactHeight(plane, point) * plane.normal[lifted.length - 1]);
}

const volumeSign = (rows: bigint[][]): number => signOf(exactDeterminant(rows.map((row) => [1n, ...row.slice(0, -1)])));

/** What keeps a mesh from being a Delaunay triangulation of its points, by the definition and in integers. */
export function faultsOf(mesh: Mesh): string[] {
  const faults = new Set<string>();
  const lifted = lift(mesh);
  const simplices = simplicesOf(mesh);
  const width = mesh.rank + 1;
  if (simplices.length === 0) faults.add('there is no simplex');
  if (new Set(canonical(simplices)).size < simplices.length) faults.add('a simplex is repeated');
  for (const [i, simplex] of simplices.entries()) {
    const corners = simplex.map((vertex) => lifted[vertex]);
    if (volumeSign(corners) !== 1) faults.add('a simplex is not positive');
    const side = sideOf(corners);
    if (lifted.some((point) => side(point) < 0)) faults.add('a sphere is not empty');
    for (let k = 0; k < width; k++) {
      const neighbor = mesh.neighbors[i * width + k];
      if (neighbor < 0) {
        const wall = exactPlane(corners.toSpliced(k, 1).map((row) => row.slice(0, -1)));
        const inner = exactHeight(wall, corners[k]);
        if (lifted.some((point) => exactHeight(wall, point) * inner < 0n)) faults.add('the boundary is not convex');
        continue;
      }
      const back = simplices[neighbor].findIndex((vertex) => !simplex.includes(vertex));
      const opposite = simplices[neighbor][back];
      const isMutual = mesh.neighbors[neighbor * width + back] === i;
      const [own, other] = canonical([simplex.with(k, opposite), simplices[neighbor]]);
      if (!isMutual || own !== other) faults.add('neighbors do not match');
      else if (volumeSign(corners.with(k, lifted[opposite])) !== -1) faults.add('neighbors overlap');
    }
  }
  const names = lifted.map(String);
  if (mesh.simplices.some((vertex) => names.indexOf(names[vertex]) < vertex)) faults.add('a repeat is a vertex');
  return [...faults];
}
