// Hulls built from their definitions, so that the checker is tested without the engine.

export interface Shape {
  points: number[][];
  dimension: number;
  rank: number;
  vertices: number[];
  facets: number[][];
  neighbors: number[][];
}

/** Joins each facet to the first other one that has the same ridge. */
export function shapeOf(points: number[][], facets: number[][]): Shape {
  const rank = facets[0].length;
  const corners = [...new Set(facets.flat())];
  const across = (facet: number[], omitted: number) =>
    facets.findIndex(
      (other) => other !== facet && facet.every((corner) => corner === omitted || other.includes(corner)),
    );
  return {
    points,
    dimension: points[0].length,
    rank,
    vertices: rank === 2 ? corners : corners.sort((a, b) => a - b),
    facets,
    neighbors: facets.map((facet) => facet.map((omitted) => across(facet, omitted))),
  };
}

export const polygon = (points: number[][], order: number[]) =>
  shapeOf(
    points,
    order.map((corner, i) => [corner, order[(i + 1) % order.length]]),
  );

export const flip = ([a, b, ...rest]: number[]) => [b, a, ...rest];

/** Point 2k lies 12 along axis k, and point 2k + 1 opposite it. The `extra` points follow. */
export function crossPolytope(dimension: number, ...extra: number[][]): Shape {
  const axes = [...Array(dimension).keys()];
  const points = axes.flatMap((axis) => [12, -12].map((x) => axes.map((k) => (k === axis ? x : 0))));
  const facets = Array.from({ length: 2 ** dimension }, (_, signs) => {
    const corners = axes.map((axis) => 2 * axis + ((signs >> axis) & 1));
    return corners.filter((corner) => corner % 2).length % 2 ? flip(corners) : corners;
  });
  const shape = shapeOf([...points, ...extra], facets);
  return dimension === 2 ? { ...shape, vertices: [0, 2, 1, 3] } : shape;
}

/** Adds a vertex that replaces the face on `corners` by a star. */
export function subdivide({ points, facets }: Shape, corners: number[], point: number[]): Shape {
  const split = (facet: number[]) =>
    corners.map((old) => facet.map((corner) => (corner === old ? points.length : corner)));
  return shapeOf(
    [...points, point],
    facets.flatMap((facet) => (corners.every((corner) => facet.includes(corner)) ? split(facet) : [facet])),
  );
}

export function mapPoints(shape: Shape, move: (point: number[]) => number[]): Shape {
  const points = shape.points.map(move);
  return { ...shape, points, dimension: points[0].length };
}
