import { convexHull } from '@hull/core';
import { type OutputFormat, type WritableResult, type WriteOptions, writeResult } from '@hull/io';
import { join } from './reading';

export const bytes = (result: WritableResult, format: OutputFormat, options?: WriteOptions) =>
  join(...writeResult(result, format, options));

export const text = (result: WritableResult, format: OutputFormat, options?: WriteOptions) =>
  new TextDecoder().decode(bytes(result, format, options));

export const corners = (dimension: number) =>
  Array.from({ length: 2 ** dimension }, (_, bits) =>
    Array.from({ length: dimension }, (_, axis) => (bits >> axis) & 1),
  );

/** The hull of a unit cube, after a point inside it so that indexes and positions differ. */
export const cube = (dimension: number) => convexHull([Array(dimension).fill(0.5), ...corners(dimension)]);

/** The rows of the halfspaces 0 ≤ x ≤ 1 on each axis. */
export const cubeRows = (dimension: number) =>
  Array.from({ length: 2 * dimension }, (_, row) => [
    ...Array.from({ length: dimension }, (_, axis) => (axis === row >> 1 ? (row & 1 ? 1 : -1) : 0)),
    -(row & 1),
  ]);
