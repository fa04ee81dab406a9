import type { PointData } from '@hull/io';

/** Consecutive points of the input. */
export interface Batch extends PointData {
  /** Set when only the batch's extreme points are given: their ascending offsets, and how many points there were. */
  readonly culled?: { readonly offsets: Uint32Array; readonly count: number };
}

export function countOf({ culled, coordinates, dimension }: Batch): number {
  return culled?.count ?? (dimension > 0 ? coordinates.length / dimension : 0);
}
