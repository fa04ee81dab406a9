import type { PointData } from '@hull/io';

/** Consecutive points of the input. The next batch may overwrite their coordinates. */
export interface Batch extends Omit<PointData, 'format'> {
  /** One of the formats of `@hull/io`, or the name of one that is read through a library. */
  readonly format: string;
  /** The name of the mesh, if the batch is one whole mesh of a glTF scene. */
  readonly mesh?: string;
  /** Set when only points that may be extreme are given: their ascending offsets, and how many points there were. */
  readonly culled?: { readonly offsets: Uint32Array; readonly count: number };
}

export function countOf({ culled, coordinates, dimension }: Batch): number {
  return culled?.count ?? (dimension > 0 ? coordinates.length / dimension : 0);
}
