import { parseError } from '../faults';

/** An x, a y, and perhaps a height. */
export type Position = readonly number[];
export type Line = readonly Position[];
/** Rings. A place is inside when a path from far away crosses them an odd number of times, so their order is free. */
export type Polygon = readonly Line[];

/** The lines and polygons of a file. Its lone points are left out. */
export interface Outlines {
  readonly polygons: Polygon[];
  readonly lines: Line[];
}

export const noOutlines = (): Outlines => ({ polygons: [], lines: [] });

/** The value as a position. `place` is called for a fault, as in "Line 3". */
export function checkPosition(value: unknown, place: () => string): Position {
  if (Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1])) return value;
  throw parseError(`${place()} has a position that needs an x and a y, both finite numbers. Correct it.`);
}
