import type { AlphaShapeLike } from '../results';
import { distinct, eachList, type Lists, listsOf, pickRows } from '../shape/lists';
import { meshOf, trianglesWithin } from '../shape/mesh';
import { type Fact, measureName, type Subject, simplexTable, toleranceFacts } from './subject';

function countsOf({ dimension, polygons }: AlphaShapeLike): Fact[] {
  if (dimension !== 2) return [];
  return [
    ['polygons', polygons.length],
    ['holes', polygons.reduce((holes, rings) => holes + rings.length - 1, 0)],
  ];
}

export function alphaShapeSubject(shape: AlphaShapeLike): Subject {
  const { dimension, rank, radius } = shape;
  const { points, pointCount } = shape.triangulation;
  const simplices = listsOf(shape.simplices, rank + 1);
  const boundary = (): Lists => listsOf(shape.boundary, rank);
  const elements = (): Lists => {
    if (rank < 3) return simplices;
    return rank === 3 ? boundary() : trianglesWithin(boundary());
  };
  const ring = (indexes: ArrayLike<number>): Float64Array => pickRows(points, 2, indexes);
  return {
    name: 'alpha shape',
    dimension,
    rank,
    input: ['point', pointCount],
    facts: () => [
      ['radius', radius],
      ['simplices', shape.simplexCount],
      ['boundary facets', boundary().length],
      ...countsOf(shape),
      [measureName(dimension), shape.volume],
      ...toleranceFacts(shape.triangulation),
    ],
    facets: boundary,
    points: () => pickRows(points, dimension, distinct(shape.boundary, pointCount)),
    data: () => shape.toJSON(),
    table: () => simplexTable(boundary(), rank),
    mesh: () => meshOf(dimension, points, elements()),
    drawing: () => ({
      dots: points,
      *features() {
        if (rank < 2) for (const ends of eachList(simplices)) yield { properties: { radius }, pieces: [[ring(ends)]] };
        if (shape.polygons.length === 0) return;
        yield { properties: { radius, area: shape.volume }, pieces: shape.polygons.map((rings) => rings.map(ring)) };
      },
    }),
  };
}
