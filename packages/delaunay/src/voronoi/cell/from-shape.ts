import { NONE } from '../../mesh';
import { type Corner, isRay } from '../polyhedron/corner';
import { Measure } from '../polyhedron/measure';
import { cornersOfFacet, type Shape } from '../polyhedron/shape';
import { equationOf } from '../polyhedron/wall';
import type { VoronoiFace } from '../types';
import type { CellParts } from './cell';
import { massOf } from './mass';
import { Slab } from './slab';
import { untangle } from './untangle';

/** A Voronoi vertex has the same coordinates in each of its cells, unless they may be off by this share of one. */
export const VERTEX_TOLERANCE = 2e-10;

const isBounded = ({ rays, lines }: Shape): boolean => rays.length + lines.length === 0;

function extentOf(shape: Shape): number {
  if (!isBounded(shape)) return Infinity;
  const first = shape.vertices[0].position as number[];
  let extent = 0;
  for (const { position } of shape.vertices) {
    for (const [axis, x] of (position as number[]).entries()) extent = Math.max(extent, Math.abs(x - first[axis]));
  }
  return extent;
}

/** Vertices made by clipping are rounded from their exact value, so the cells that share one agree on it. */
export function coordinatesOf(shape: Shape): Map<Corner, number[]> {
  const { frame } = shape;
  const { centers, region } = frame.dual;
  const allowed = VERTEX_TOLERANCE * extentOf(shape);
  const locate = (vertex: Corner): number[] =>
    vertex.simplex === NONE || vertex.error > allowed
      ? centers.exact.round(frame.exact(vertex))
      : (vertex.position as number[]).map((_, axis) => region.clamp(centers.coordinate(vertex.simplex, axis), axis));
  return new Map(shape.vertices.map((vertex) => [vertex, locate(vertex)]));
}

export function directionsOf({ frame }: Shape, rays: readonly Corner[], slab: Slab): Float64Array {
  return rays.length === 0 ? new Float64Array(0) : slab.copyDoubles(rays.flatMap((ray) => frame.direction(ray)));
}

export function partsOf(shape: Shape, slab: Slab): CellParts {
  const { dual } = shape.frame;
  const coordinates = coordinatesOf(shape);
  const measure = isBounded(shape) ? massOf(shape, coordinates) : null;
  const vertices = slab.copyDoubles([...coordinates.values()].flat());
  if (measure && dual.mesh.dimension === 2) untangle(vertices, measure.centroid[0], measure.centroid[1]);
  return {
    vertices,
    rays: directionsOf(shape, shape.rays, slab),
    lines: shape.lines.length === 0 ? new Float64Array(0) : dual.basisOf(shape.lines),
    neighbors: slab.copyIndexes([...shape.facets.keys()].filter((wall) => wall < dual.mesh.pointCount)),
    volume: measure ? measure.volume : Infinity,
    centroid: measure && slab.copyDoubles(measure.centroid),
  };
}

export function facesOf(shape: Shape): VoronoiFace[] {
  const { frame, vertices, rays } = shape;
  const { mesh, centers } = frame.dual;
  // Not the cell's slab: a structured clone has already copied that when it comes to ask for the faces.
  const slab = new Slab(
    [...shape.facets.values()].reduce((bytes, on) => bytes + 4 * on.length + 8 * (mesh.dimension + 2), 8),
  );
  const positions = new Map([...vertices.entries(), ...rays.entries()].map(([k, corner]) => [corner, k]));
  const listOf = (corners: Corner[]): Uint32Array => slab.copyIndexes(corners.map((c) => positions.get(c) as number));
  const measure = new Measure(shape, () => []);
  return Array.from(shape.facets.keys(), (wall) => {
    const corners = cornersOfFacet(shape, wall);
    return {
      neighbor: wall < mesh.pointCount ? wall : NONE,
      vertices: listOf(corners.filter((corner) => !isRay(corner))),
      rays: listOf(corners.filter(isRay)),
      equation: slab.copyDoubles(equationOf(frame.wall(wall), centers)),
      area: measure.area(wall),
    };
  });
}
