import type { Hull } from '@hull/core';
import { HullError } from '@hull/geom';
import { describe, isArrayLike } from '@hull/geom/internal';
import type { AlphaShape } from '../alpha/shape';
import type { ClippedCell } from '../clipping/clipped-cell';
import { next, previous, triangleOf } from '../constraints/sides';
import type { Triangulation } from '../triangulation';
import type { Voronoi } from '../voronoi/diagram';
import type { VoronoiCell } from '../voronoi/types';

/** The part of a canvas context that a path is drawn with. A `Path2D` and a d3 path have it too. */
export interface PathContext {
  /** Starts a line at a point. */
  moveTo(x: number, y: number): unknown;
  /** Continues the line to a point. */
  lineTo(x: number, y: number): unknown;
  /** Continues the line to where it started. */
  closePath(): unknown;
}

/** What `drawPath` takes. The null that stands for an empty cell draws nothing. */
export type Drawable = VoronoiCell | ClippedCell | Voronoi | Triangulation | AlphaShape | Hull | null;

/**
 * The `d` attribute of an SVG path for a 2-d result: the outline of a cell, a hull or an alpha shape, all the cells of
 * a diagram, or each edge of a triangulation once.
 *
 * @throws HullError when the result is not in 2-d, or has an open cell.
 */
export function drawPath(shape: Drawable): string;
/** Adds the same lines to the current path of a canvas context, which the caller then strokes or fills. */
export function drawPath<Context extends PathContext>(shape: Drawable, context: Context): Context;
export function drawPath(shape: Drawable, context?: PathContext): string | PathContext {
  // `cells.map(drawPath)` and d3's `attr` pass an index here.
  if (context !== undefined && typeof context !== 'number') {
    if (typeof context?.lineTo !== 'function') {
      throw invalid(`The context is ${describe(context)}. Give a canvas context, or none for an SVG path.`);
    }
    draw(shape, context);
    return context;
  }
  const commands: string[] = [];
  draw(shape, {
    moveTo: (x, y) => commands.push(`M${x},${y}`),
    lineTo: (x, y) => commands.push(`L${x},${y}`),
    closePath: () => commands.push('Z'),
  });
  return commands.join('');
}

const invalid = (message: string): HullError => new HullError('INVALID_INPUT', message);

/**
 * Results are told apart by their fields, so that a bundle holds no class that it does not use. Their JSON has the same
 * names, but no typed arrays.
 */
function isDrawable(shape: unknown): boolean {
  if (typeof shape !== 'object' || shape === null) return false;
  const fields = shape as Record<string, unknown>;
  if ('site' in shape) {
    if ('bounded' in shape) return ArrayBuffer.isView(fields.vertices);
    return Array.isArray(fields.polygons) && isArrayLike(fields.centroid);
  }
  if (!('rank' in shape)) return false;
  return 'cells' in shape
    ? typeof fields.cells === 'function'
    : 'triangulation' in shape || ArrayBuffer.isView(fields.points);
}

function draw(shape: Drawable, context: PathContext): void {
  if (shape === null) return;
  if (!isDrawable(shape)) {
    const advice =
      'Give a cell or a diagram in the plane, a triangulation, an alpha shape or a hull, and not its JSON.';
    throw invalid(`The shape is ${describe(shape)}, which cannot be drawn. ${advice}`);
  }
  if ('bounded' in shape && !shape.bounded) {
    throw invalid(`The cell of point ${shape.site} has no end. Close it with the option 'bounds' of voronoi().`);
  }
  const dimension = 'site' in shape ? shape.centroid?.length : shape.dimension;
  if (dimension !== 2 && dimension !== 0) throw invalid(`A path is in 2-d, but the shape is in ${dimension}-d.`);

  if ('bounded' in shape) drawRing(shape.vertices, context);
  else if ('site' in shape) for (const ring of shape.polygons.flat()) drawRing(ring.slice(0, -1).flat(), context);
  else if ('cells' in shape) for (const cell of shape.cells()) draw(cell, context);
  else if ('facets' in shape) drawRing(shape.points, context);
  else if ('triangulation' in shape) drawAlphaShape(shape, context);
  else drawEdges(shape, context);
}

function drawRing(coordinates: ArrayLike<number>, context: PathContext): void {
  if (coordinates.length === 0) return;
  context.moveTo(coordinates[0], coordinates[1]);
  for (let at = 2; at < coordinates.length; at += 2) context.lineTo(coordinates[at], coordinates[at + 1]);
  context.closePath();
}

function drawSegment(points: Float64Array, from: number, to: number, context: PathContext): void {
  context.moveTo(points[2 * from], points[2 * from + 1]);
  context.lineTo(points[2 * to], points[2 * to + 1]);
}

function drawSegments(points: Float64Array, pairs: Uint32Array, context: PathContext): void {
  for (let at = 0; at < pairs.length; at += 2) drawSegment(points, pairs[at], pairs[at + 1], context);
}

function drawAlphaShape(
  { triangulation: { points }, rank, simplices, polygons }: AlphaShape,
  context: PathContext,
): void {
  if (rank === 1) drawSegments(points, simplices, context);
  for (const ring of polygons.flat()) {
    drawRing(
      Array.from(ring).flatMap((point) => [points[2 * point], points[2 * point + 1]]),
      context,
    );
  }
}

function drawEdges({ points, rank, simplices, neighbors }: Triangulation, context: PathContext): void {
  if (rank === 1) drawSegments(points, simplices, context);
  if (rank < 2) return;
  for (let side = 0; side < simplices.length; side++) {
    if (neighbors[side] < triangleOf(side))
      drawSegment(points, simplices[next(side)], simplices[previous(side)], context);
  }
}
