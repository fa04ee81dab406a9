// Gaussian elimination with partial pivoting of d - 1 edges in d dimensions, taken as columns: P · Eᵀ = L · U. The last
// row of the inverse of L is then normal to the edges. Norms are greatest absolute row sums.
import { type Doubles, newDoubles, newWords, noDoubles, noWords, type Words } from '@hull/set/kernel';
import { dimension } from '../points/scaled';

/** The last row of the inverse of L, with the axes in their own order again. */
export let normal: Doubles = noDoubles();
/** det[x, ...edges] is about `volume` · (`normal` · x). */
export let volume: f64 = 0;

/** d rows of d: U on and above the diagonal, L below it, and nothing in the last column. */
let matrix: Doubles = noDoubles();
let axes: Words = noWords();
let row: Doubles = noDoubles();

export function resetFactorization(): void {
  normal = newDoubles(dimension);
  matrix = newDoubles(dimension * dimension);
  axes = newWords(dimension);
  row = newDoubles(dimension);
}

/** Swaps the largest entry left in a column onto the diagonal, and returns it. */
function raisePivot(column: i32): f64 {
  const d = dimension;
  let best = column;
  for (let i = column + 1; i < d; i++) {
    if (Math.abs(matrix[i * d + column]) > Math.abs(matrix[best * d + column])) best = i;
  }
  if (best !== column) {
    for (let k = 0; k < d - 1; k++) {
      const held = matrix[column * d + k];
      matrix[column * d + k] = matrix[best * d + k];
      matrix[best * d + k] = held;
    }
    const axis = axes[column];
    axes[column] = axes[best];
    axes[best] = axis;
    volume = -volume;
  }
  return matrix[column * d + column];
}

/** Factors the edges, which are the rows of a matrix. Returns false if a pivot is zero. */
export function factor(edges: Doubles): bool {
  const d = dimension;
  const entries = matrix;
  for (let i = 0; i < d; i++) axes[i] = i;
  for (let j = 0; j < d - 1; j++) for (let i = 0; i < d; i++) entries[i * d + j] = edges[j * d + i];
  volume = (d & 1) === 1 ? 1 : -1;
  for (let j = 0; j < d - 1; j++) {
    const pivot = raisePivot(j);
    if (!(Math.abs(pivot) > 0)) return false;
    volume *= pivot;
    for (let i = j + 1; i < d; i++) {
      if (entries[i * d + j] === 0) continue;
      const multiple = entries[i * d + j] / pivot;
      entries[i * d + j] = multiple;
      for (let k = j + 1; k < d - 1; k++) entries[i * d + k] -= multiple * entries[j * d + k];
    }
  }
  return true;
}

export function upperNorm(): f64 {
  const d = dimension;
  let norm: f64 = 0;
  for (let i = 0; i < d - 1; i++) {
    let sum: f64 = 0;
    for (let k = i; k < d - 1; k++) sum += Math.abs(matrix[i * d + k]);
    norm = Math.max(norm, sum);
  }
  return norm;
}

/** Leaves row `i` of the inverse of L in `row`, and returns its 1-norm. */
function invertLowerRow(i: i32): f64 {
  const d = dimension;
  let sum: f64 = 1;
  row[i] = 1;
  for (let k = i - 1; k >= 0; k--) {
    let entry: f64 = 0;
    for (let j = k + 1; j <= i; j++) entry -= row[j] * matrix[j * d + k];
    row[k] = entry;
    sum += Math.abs(entry);
  }
  return sum;
}

/** Sets `normal`, and returns its 1-norm. */
export function solveNormal(): f64 {
  const sum = invertLowerRow(dimension - 1);
  for (let k = 0; k < dimension; k++) normal[axes[k]] = row[k];
  return sum;
}

/** The norm of the computed inverse of L. */
export function lowerInverseNorm(): f64 {
  let norm: f64 = 0;
  for (let i = 0; i < dimension; i++) norm = Math.max(norm, invertLowerRow(i));
  return norm;
}

/** The norm of the computed inverse of U. */
export function upperInverseNorm(): f64 {
  const d = dimension;
  let norm: f64 = 0;
  for (let i = 0; i < d - 1; i++) {
    for (let k = i; k < d - 1; k++) row[k] = k === i ? 1 : 0;
    let sum: f64 = 0;
    for (let j = i; j < d - 1; j++) {
      if (row[j] === 0) continue;
      const entry = row[j] / matrix[j * d + j];
      sum += Math.abs(entry);
      for (let k = j + 1; k < d - 1; k++) row[k] -= entry * matrix[j * d + k];
    }
    norm = Math.max(norm, sum);
  }
  return norm;
}
