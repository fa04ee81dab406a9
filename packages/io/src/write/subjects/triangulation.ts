import type { TriangulationLike } from '../results';
import { distinct, eachList, listsOf, pickRows } from '../shape/lists';
import { meshOf, simplexElements } from '../shape/mesh';
import type { Subject } from './subject';

export function triangulationSubject(triangulation: TriangulationLike): Subject {
  const { dimension, rank, points, pointCount, simplexCount } = triangulation;
  const simplices = listsOf(triangulation.simplices, rank + 1);
  return {
    name: 'Delaunay triangulation',
    dimension,
    rank,
    input: ['point', pointCount],
    facts: () => [
      ['vertices', pointCount - triangulation.omitted.length],
      [rank === 2 ? 'triangles' : rank === 3 ? 'tetrahedra' : 'simplices', simplexCount],
      ['points omitted', triangulation.omitted.length],
    ],
    facets: () => simplices,
    points: () => pickRows(points, dimension, distinct(triangulation.simplices, pointCount)),
    data: () => triangulation.toJSON(),
    table: () => ({ header: Array.from({ length: rank + 1 }, (_, k) => `vertex${k + 1}`), rows: eachList(simplices) }),
    mesh: () => meshOf(dimension, points, simplexElements(simplices, rank)),
    drawing: () => ({
      dots: points,
      *features() {
        for (const vertices of eachList(simplices))
          yield { properties: { vertices }, pieces: [[pickRows(points, 2, vertices)]] };
      },
    }),
  };
}
