import type { WriteOptions } from '../options';
import type { TriangulationLike } from '../results';
import { distinct, eachList, listsOf, pickRows } from '../shape/lists';
import { meshOf, simplexElements } from '../shape/mesh';
import { checkPerPoint } from './map-options';
import { type Fact, type Subject, simplexTable, toleranceFacts } from './subject';

/** The points of a 2-d triangulation with their heights as a third coordinate. */
function raise({ points, pointCount, dimension }: TriangulationLike, heights: ArrayLike<number>): Float64Array {
  checkPerPoint('heights', heights.length, pointCount, dimension);
  const raised = new Float64Array(3 * pointCount);
  for (let point = 0; point < pointCount; point++) {
    raised[3 * point] = points[2 * point];
    raised[3 * point + 1] = points[2 * point + 1];
    raised[3 * point + 2] = heights[point];
  }
  return raised;
}

function constraintFacts({ constrainedEdges, crossings = [] }: TriangulationLike): Fact[] {
  if (!constrainedEdges?.length) return [];
  return [
    ['constrained edges', constrainedEdges.length / 2],
    ['crossings added', crossings.length],
  ];
}

export function triangulationSubject(triangulation: TriangulationLike, options: WriteOptions): Subject {
  const { dimension, rank, points, pointCount, simplexCount, crossings = [] } = triangulation;
  const { heights } = options;
  const simplices = listsOf(triangulation.simplices, rank + 1);
  const [corners, width] = heights ? [raise(triangulation, heights), 3] : [points, dimension];
  return {
    name: 'Delaunay triangulation',
    dimension,
    rank,
    input: ['point', pointCount - crossings.length],
    pointDimension: width,
    facts: () => [
      ['vertices', pointCount - triangulation.omitted.length],
      [rank === 2 ? 'triangles' : rank === 3 ? 'tetrahedra' : 'simplices', simplexCount],
      ['points omitted', triangulation.omitted.length],
      ...constraintFacts(triangulation),
      ...toleranceFacts(triangulation),
    ],
    facets: () => simplices,
    points: () => pickRows(corners, width, distinct(triangulation.simplices, pointCount)),
    data: () => ({ ...triangulation.toJSON(), ...(heights && { heights: Array.from(heights) }) }),
    table: () => simplexTable(simplices, rank + 1),
    mesh: () => meshOf(width, corners, simplexElements(simplices, rank)),
    drawing: () => ({
      dots: points,
      *features() {
        for (const vertices of eachList(simplices)) {
          const pieces = [[pickRows(points, 2, vertices)]];
          yield { properties: { vertices }, pieces, heights: heights && pickRows(heights, 1, vertices) };
        }
      },
    }),
  };
}
