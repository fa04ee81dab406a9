import type { FlatPoints } from '@hull/geom';
import {
  cornersOffset,
  DoublePoints,
  ExactHeights,
  fitFacets,
  heightAbove,
  pickPoints,
  ScaledPoints,
} from '@hull/geom/internal';
import type { Mesh } from '../mesh';

/** The points with the eye as one more, so that the planes' error bounds hold for it too. */
export function withEye({ coordinates, dimension, count }: FlatPoints, eye: Float64Array): ScaledPoints {
  const all = new Float64Array(coordinates.length + dimension);
  all.set(coordinates);
  all.set(eye, coordinates.length);
  return new ScaledPoints(new DoublePoints({ coordinates: all, dimension, count: count + 1 }));
}

/** The facets of a hull of full rank that have the eye strictly above them. */
export function sectionOf(points: FlatPoints, { vertices, links: { corners } }: Mesh, eye: Float64Array): Uint32Array {
  const { coordinates, dimension } = points;
  const all = new Uint32Array(corners.length / dimension).map((_, facet) => facet);
  if (dimension === 1) {
    const [a, b] = Array.from(vertices, (vertex) => coordinates[vertex]);
    return all.filter((end) => Math.sign(eye[0] - [a, b][end]) === Math.sign(end ? b - a : a - b));
  }
  const scaled = withEye(pickPoints(points, vertices), eye);
  const { planes, words, facets } = fitFacets(scaled, corners);
  const exact = new ExactHeights(scaled);
  exact.widestMargin = Infinity;
  return all.filter((i) => {
    const height = heightAbove(planes, facets[i], scaled.coordinates, vertices.length, dimension);
    return (
      height > 1 || (height >= -1 && exact.settle(words, facets[i] + cornersOffset(dimension), vertices.length) > 0)
    );
  });
}
