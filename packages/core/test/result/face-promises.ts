// What docs/hull.md promises of `faces()`, checked in integers.
import { exactDifference, exactDot, exactNormal, toIntegerRows, toRows } from '@hull/geom/internal';
import type { Hull } from '../../src';
import { distanceToSimplex } from './reference';
import type { Rows } from './shapes';

/** A sentence for each promise that the faces break. `tolerance` is what `asked` stands for. */
export function brokenPromises(points: Rows, hull: Hull, asked: number | undefined, tolerance: number): string[] {
  const faces = hull.faces(asked);
  const facets = toRows(hull.facets, hull.rank);
  const broken: string[] = [];
  const listed = faces.flatMap((face) => [...face.facets]).sort((a, b) => a - b);
  if (listed.join() !== [...facets.keys()].join()) broken.push('the faces do not share out the facets');

  const { rows } = toIntegerRows([...points.map((point) => [...point, 1]), [tolerance]]);
  const [limit] = rows[points.length];
  faces.forEach((face, number) => {
    const [plane, [one]] = toIntegerRows([face.equation, [1]]).rows;
    const heightOf = (vertex: number) => exactDot(plane, rows[vertex]);
    const own = new Set([...face.vertices, ...[...face.facets].flatMap((facet) => facets[facet])]);
    if ([...own].some((vertex) => heightOf(vertex) < -limit * one))
      broken.push(`face ${number} has a vertex far below`);
    if (hull.vertices.some((vertex) => heightOf(vertex) > limit * one)) broken.push(`face ${number} has one far above`);
    if (new Set(face.vertices).size < hull.rank) broken.push(`face ${number} has too few corners`);
    if (hull.rank > 3) return;

    const corners = [...face.vertices];
    const fan = hull.rank === 2 ? [corners] : corners.slice(2).map((last, i) => [corners[0], corners[i + 1], last]);
    for (const vertex of own) {
      const isNear = (simplex: number[]) =>
        distanceToSimplex(
          points[vertex],
          simplex.map((i) => points[i]),
        ) <=
        3 * tolerance;
      if (!corners.includes(vertex) && !fan.some(isNear)) broken.push(`face ${number} lost the corner ${vertex}`);
    }
    if (hull.dimension !== 3 || hull.rank !== 3) return;
    corners.forEach((corner, i) => {
      const [from, to] = [corners.at(i - 1) as number, corners[(i + 1) % corners.length]];
      const edges = [to, from].map((end) => exactDifference(rows[end], rows[corner]).slice(0, 3));
      if (exactDot(exactNormal(edges), plane) <= 0n) broken.push(`face ${number} is not convex at ${corner}`);
    });
  });

  if (hull.rank !== 3) return broken;
  const edges = faces.flatMap(({ vertices }) => Array.from(vertices, (vertex, i) => [vertex, vertices.at(i - 1)]));
  const keysOf = (list: unknown[][]) => list.map(String).sort().join(' ');
  if (keysOf(edges) !== keysOf(edges.map((edge) => edge.toReversed()))) broken.push('the polygons do not close up');
  if (new Set(edges.map(String)).size < edges.length) broken.push('an edge is in more than two polygons');
  return broken;
}
