import { type AffineSpan, exactSpan } from '@hull/geom/internal';
import type { Scaled } from '../engine/scaled';
import { allAxes } from '../mesh';

/** Lets the kernel choose its first simplex, and says whether that has full rank. If not, the points still may. */
export function guessSimplex({ kernel, dimension }: Scaled): boolean {
  return kernel.chooseSimplex() > dimension && dimension > 1 && kernel.isSimplexSolid();
}

/** Makes d + 1 independent points the first simplex. */
export function setSimplex({ engine, kernel }: Scaled, simplex: readonly number[]): void {
  engine.words(kernel.newSimplex(), simplex.length).set(simplex);
}

export function simplexOf({ engine, kernel, dimension }: Scaled): number[] {
  return Array.from(engine.words(kernel.simplexPoints(), dimension + 1));
}

/**
 * After {@link guessSimplex}, the exact flat of points that differ only on the axes `varying`. If it has full rank, its
 * simplex is the first.
 */
export function settleSpan(points: Scaled, varying: readonly number[]): AffineSpan {
  const { engine, kernel, dimension, cloud } = points;
  const guess = Array.from(engine.words(kernel.simplexPoints(), kernel.guessedCount()));
  const span = exactSpan((point) => cloud.rows.row(points.inputIndex(point)), kernel.scaledCount(), varying, guess);
  if (span.axes.length === dimension) engine.words(kernel.simplexPoints(), dimension + 1).set(span.simplex);
  return span;
}

/** Chooses the first simplex of points that must have full rank. */
export function chooseFullSimplex(points: Scaled): void {
  if (guessSimplex(points) || settleSpan(points, allAxes(points.dimension)).axes.length === points.dimension) return;
  throw new RangeError('The engine needs points of full rank.');
}
