import { describe, dot } from '@hull/geom/internal';
import { Frame } from '../tolerance/frame';
import { type HullData, isList } from './claim';
import type { Faults } from './faults';

/** The tolerance that a hull claims, and the flat that it is measured in. */
export function readRounding(
  { dimension, tolerance = 0, flat }: Pick<HullData, 'dimension' | 'tolerance' | 'flat'>,
  faults: Faults,
): { tolerance: number; frame?: Frame } {
  if (!(Number.isFinite(tolerance) && tolerance >= 0)) {
    faults.add('tolerances', `'tolerance' is ${describe(tolerance)}, which is no distance.`);
    return { tolerance: 0 };
  }
  if (flat === undefined) return { tolerance };
  const rows: unknown[] = isList(flat?.axes) ? [flat.origin, ...Array.from(flat.axes)] : [];
  const isVector = (row: unknown): boolean =>
    isList(row) && row.length === dimension && Array.from(row).every(Number.isFinite);
  if (tolerance > 0 && rows.length > 1 && rows.every(isVector)) {
    const [origin, ...axes] = rows.map((row) => Float64Array.from(row as ArrayLike<number>));
    const isPoint = axes.length === 1 && axes[0].every((x) => x === 0);
    const isOrthonormal = axes.every((a, i) => axes.every((b, j) => Math.abs(dot(a, b) - (i === j ? 1 : 0)) < 1e-12));
    if (isPoint || isOrthonormal) return { tolerance, frame: new Frame(origin, axes) };
  }
  faults.add('flats', `'flat' needs a tolerance, an origin of ${dimension} numbers, and unit axes at right angles.`);
  return { tolerance };
}
