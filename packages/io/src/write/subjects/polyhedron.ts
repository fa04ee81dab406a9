import type { PolyhedronLike } from '../results';
import { countUpTo, pointAt } from '../shape/lists';
import { meshOf } from '../shape/mesh';
import { meanOf, orderPolygon, sharedPolygons } from '../shape/polygon';
import { axisNames, measureName, rowsOf, type Subject, toleranceFacts } from './subject';

/** For each active row, the vertices on its plane. Those of a closed solid in 3-d are in order. */
function facetsOf(polyhedron: PolyhedronLike, vertexCount: number): number[][] {
  const { dimension, rank, vertices, status } = polyhedron;
  if (status === 'empty') return [];
  const byRow = new Map(Array.from(polyhedron.active, (row) => [row, [] as number[]]));
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (const row of polyhedron.rowsAt(vertex)) byRow.get(row)?.push(vertex);
  }
  const facets = [...byRow.values()];
  if (status !== 'bounded' || rank !== 3) return facets;
  const inside =
    dimension === 3 ? meanOf(countUpTo(vertexCount).map((vertex) => pointAt(vertices, 3, vertex))) : undefined;
  return facets.map((corners) =>
    corners.length < vertexCount ? orderPolygon(corners, vertices, dimension, inside) : corners,
  );
}

function elementsOf(polyhedron: PolyhedronLike, vertexCount: number): number[][] {
  const { dimension, rank, vertices } = polyhedron;
  const all = countUpTo(vertexCount);
  if (rank < 0) return [];
  if (rank < 3) return [rank < 2 || dimension === 2 ? all : orderPolygon(all, vertices, dimension)];
  // Rows that only confine a flat region to its flat hold every vertex.
  const facets = facetsOf(polyhedron, vertexCount).filter((corners) => corners.length < vertexCount);
  return rank === 3 ? facets : sharedPolygons(facets, vertices);
}

export function polyhedronSubject(polyhedron: PolyhedronLike & { readonly tolerance?: number }): Subject {
  const { dimension, rank, status, vertices, rays, lines } = polyhedron;
  const countOf = (flat: Float64Array): number => flat.length / dimension || 0;
  function* rows(): Generator<(number | string)[]> {
    for (const [kind, flat] of Object.entries({ vertex: vertices, ray: rays, line: lines })) {
      yield* rowsOf(countOf(flat), (row) => [kind, ...pointAt(flat, dimension, row)]);
    }
  }
  return {
    name: 'intersection',
    dimension,
    rank,
    isPolyhedron: true,
    input: ['halfspace'],
    facts: () => [
      ['status', status],
      ['vertices', countOf(vertices)],
      ...(status === 'unbounded' ? [['rays', countOf(rays)] as const, ['lines', countOf(lines)] as const] : []),
      [status === 'empty' ? 'rows in conflict' : 'active rows', polyhedron.active.length],
      [measureName(dimension), polyhedron.volume],
      ...toleranceFacts(polyhedron),
    ],
    facets: () => facetsOf(polyhedron, countOf(vertices)),
    points: () => vertices,
    data: () => polyhedron.toJSON(),
    table: () => ({ header: ['kind', ...axisNames(dimension)], rows: rows() }),
    mesh: () => meshOf(dimension, vertices, elementsOf(polyhedron, countOf(vertices))),
    drawing: () => ({
      dots: vertices,
      dotIndexes: [],
      *features() {
        const properties = { active: [...polyhedron.active], area: polyhedron.volume };
        if (status === 'bounded') yield { properties, pieces: [[vertices]] };
        if (status === 'unbounded') yield { properties, pieces: [], open: polyhedron };
      },
    }),
    howToClose: () => (status === 'unbounded' ? 'Add halfspaces that close it' : undefined),
  };
}
