import type { FlatPoints } from '@hull/geom';
import {
  DoublePoints,
  exactDot,
  exactPlane,
  findFlat,
  type MemoryBudget,
  toIntegerRows,
  toRows,
} from '@hull/geom/internal';
import { withEngine } from '../engine/engine';
import { loadCloud } from '../engine/load';
import { Scaled } from '../engine/scaled';
import type { Mesh } from '../mesh';
import { footOf } from './flat-basis';

/** The points with the eye as one more, so that the planes' error bounds hold for it too. */
export function withEye({ coordinates, dimension, count }: FlatPoints, eye: Float64Array): DoublePoints {
  const all = new Float64Array(coordinates.length + dimension);
  all.set(coordinates);
  all.set(eye, coordinates.length);
  return new DoublePoints({ coordinates: all, dimension, count: count + 1 });
}

const facetNumbers = ({ axes, links }: Mesh): Uint32Array =>
  new Uint32Array(links.corners.length / axes.length).map((_, facet) => facet);

function solidSection(vertices: FlatPoints, mesh: Mesh, eye: Float64Array, budget: MemoryBudget): Uint32Array {
  const { dimension, count } = vertices;
  return withEngine(budget, (engine) => {
    const { kernel } = new Scaled(engine, loadCloud(engine, withEye(vertices, eye)));
    return facetNumbers(mesh).filter((facet) => {
      const corners = mesh.links.corners.subarray(facet * dimension, (facet + 1) * dimension);
      engine.words(kernel.exactCorners(), dimension).set(corners);
      return kernel.heightAboveCorners(count) > 0;
    });
  });
}

function flatSection(vertices: FlatPoints, mesh: Mesh, eye: Float64Array): Uint32Array {
  const { axes, links } = mesh;
  const { rows } = toIntegerRows([...toRows(vertices.coordinates, vertices.dimension), eye]);
  const simplex = findFlat(vertices).simplex.map((vertex) => rows[vertex]);
  const { numerators: foot, denominator } = footOf(simplex, rows[vertices.count], axes);
  const projected = (vertex: number): bigint[] => axes.map((axis) => rows[vertex][axis]);
  return facetNumbers(mesh).filter((facet) => {
    if (axes.length === 1) {
      const [[end], [other]] = [projected(facet), projected(1 - facet)];
      return (foot[0] - end * denominator) * (end - other) > 0n;
    }
    const corners = links.corners.subarray(facet * axes.length, (facet + 1) * axes.length);
    const { normal, offset } = exactPlane(Array.from(corners, projected));
    return exactDot(normal, foot) + offset * denominator > 0n;
  });
}

/** The facets of a hull with these vertices that have the eye strictly above them. */
export function sectionOf(vertices: FlatPoints, mesh: Mesh, eye: Float64Array, budget: MemoryBudget): Uint32Array {
  const rank = mesh.axes.length;
  if (rank === 0) return new Uint32Array(0);
  return rank > 1 && rank === vertices.dimension
    ? solidSection(vertices, mesh, eye, budget)
    : flatSection(vertices, mesh, eye);
}
