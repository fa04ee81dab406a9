import type { FlatPoints } from '@hull/geom';
import {
  type AffineSpan,
  exactDifference,
  exactDot,
  type IntegerRow,
  orthonormalize,
  ratioToDouble,
  roundNormal,
  toIntegerRows,
} from '@hull/geom/internal';
import { firstSet, STOP_OPTIONS } from '../options';
import type { Task } from './task';

/** Vectors at right angles to each other that span what the edges do: Gram-Schmidt without division. */
function exactBasis(edges: readonly IntegerRow[]): IntegerRow[] {
  const basis: IntegerRow[] = [];
  // The Gram determinants of the first 0, 1, 2… edges. Each step's numbers divide by one, which keeps them short.
  const grams = [1n];
  for (const edge of edges) {
    const rest = basis.reduce((vector, row, i) => {
      const along = exactDot(edge, row);
      return vector.map((x, k) => (x * grams[i + 1] - row[k] * along) / grams[i]);
    }, edge);
    basis.push(rest);
    grams.push(exactDot(edge, rest));
  }
  return basis;
}

/** A task as it reads for the points projected from their flat onto its axes. */
export function flatTask(task: Task, { coordinates, dimension }: FlatPoints, { simplex, axes }: AffineSpan): Task {
  const { eye, options } = task;
  if (!eye && !firstSet(options, ['partition', ...STOP_OPTIONS])) return task;
  const corners = simplex.map((point) => coordinates.subarray(point * dimension, (point + 1) * dimension));
  const { rows, exponent } = toIntegerRows([...corners, eye ?? corners[0]]);
  const [origin, ...ends] = rows;
  const edges = ends.map((end) => exactDifference(end, origin));
  const sight = edges.pop() as IntegerRow;
  const basis = exactBasis(edges);
  const metric = basis.map((row) => {
    const direction = Float64Array.from(roundNormal(row, new Array(dimension).fill(0)).normal);
    orthonormalize(direction, []);
    return axes.map((axis) => direction[axis]);
  });

  // A flat hull's normals lie in its flat, so an eye off the flat sees what its foot on the flat does.
  let foot = axes.map((axis) => origin[axis]);
  let denominator = 1n;
  for (const row of basis) {
    const [along, length] = [exactDot(sight, row), exactDot(row, row)];
    foot = foot.map((x, k) => x * length + row[axes[k]] * along * denominator);
    denominator *= length;
  }
  return { ...task, metric, eye: eye && Float64Array.from(foot, (x) => ratioToDouble(x, denominator, exponent)) };
}
