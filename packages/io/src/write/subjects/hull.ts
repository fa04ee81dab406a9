import type { WriteOptions } from '../options';
import type { HullLike } from '../results';
import { countBefore, countUpTo, eachList, type Lists, listsOf, pickRows, pointAt } from '../shape/lists';
import { meshOf, trianglesWithin } from '../shape/mesh';
import { sharedPolygons } from '../shape/polygon';
import { axisNames, type Fact, indexColumns, measureName, rowsOf, type Subject, toleranceFacts } from './subject';

type Faces = ReturnType<HullLike['faces']>;

function mergedFaces(hull: HullLike, wanted: WriteOptions['faces'] = false): Faces | undefined {
  return wanted === false ? undefined : hull.faces(wanted === true ? undefined : wanted);
}

/** The positions in `vertices` of a hull that is a polygon, a segment or a point. Merging can drop corners. */
function outlineOf({ vertices, rank }: HullLike, faces: Faces | undefined): number[] {
  const all = countUpTo(vertices.length);
  if (!faces || rank < 2) return all;
  const corners = new Set(faces.flatMap((face) => Array.from(face.vertices)));
  return corners.size < 3 ? all : all.filter((position) => corners.has(vertices[position]));
}

function elementsOf(hull: HullLike, faces: Faces | undefined, facets: Lists): Lists {
  if (hull.rank < 3) return hull.rank < 0 ? [] : [outlineOf(hull, faces)];
  // From rank 3 up, the vertices are in ascending order.
  const positionOf = (index: number): number => countBefore(hull.vertices, (vertex) => vertex < index);
  const renumbered: Lists = {
    length: facets.length,
    at: (facet) => Array.from(facets.at(facet) ?? [], positionOf),
  };
  if (hull.rank === 3) return renumbered;
  return faces ? sharedPolygons([...eachList(renumbered)], hull.points) : trianglesWithin(renumbered);
}

function measuresOf({ dimension, rank, volume, surface, measure }: HullLike): Fact[] {
  if (rank < 1) return [];
  if (rank < dimension) return [[rank > 2 ? 'volume in its flat' : measureName(rank), measure]];
  return rank === 1
    ? [['length', volume]]
    : [
        [measureName(rank), volume],
        [rank === 2 ? 'perimeter' : 'surface', surface],
      ];
}

/** Beyond a sharp edge, a point is much further from a hull than from any facet's plane. Only the input tells how far. */
function outsideOf(
  hull: HullLike & { distanceEach?(points: ArrayLike<number>): Float64Array },
  { points }: WriteOptions,
): Fact[] {
  if (!hull.stats.maxOutside) return [];
  const distances = points && hull.distanceEach?.(points);
  if (!distances) return [['furthest above a facet', hull.stats.maxOutside]];
  return [['furthest outside', distances.reduce((a, b) => Math.max(a, b), 0)]];
}

export function hullSubject(hull: HullLike, options: WriteOptions): Subject {
  const { dimension, rank, vertices, points } = hull;
  const faces = mergedFaces(hull, options.faces);
  const facets = (): Lists => faces?.map((face) => face.vertices) ?? listsOf(hull.facets, rank);
  const plainFaces = (): object[] | undefined =>
    faces?.map((face) => ({ vertices: Array.from(face.vertices), equation: Array.from(face.equation) }));
  const id = indexColumns(options);
  return {
    name: 'convex hull',
    dimension,
    rank,
    isPolyhedron: true,
    input: ['point'],
    facts: () => [
      ['vertices', vertices.length],
      ['facets', hull.facetCount],
      ...(faces ? [['faces', faces.length] as const] : []),
      ...measuresOf(hull),
      ...outsideOf(hull, options),
      ...toleranceFacts(hull),
    ],
    facets,
    points: () => points,
    data: () => ({ ...hull.toJSON(), faces: plainFaces() }),
    table: () => ({
      header: [...id.header, ...axisNames(dimension, options)],
      rows: rowsOf(vertices.length, (row) => [...id.of(vertices[row]), ...pointAt(points, dimension, row)]),
    }),
    mesh: () => meshOf(dimension, points, elementsOf(hull, faces, facets())),
    drawing: () => ({
      dots: points,
      dotIndexes: vertices,
      *features() {
        if (rank < 0) return;
        const outline = outlineOf(hull, faces);
        const indexes = outline.map((position) => vertices[position]);
        const labels = options.labels && indexes.map((index) => options.labels?.[index] ?? '');
        const properties = { vertices: indexes, labels, ...Object.fromEntries(measuresOf(hull)) };
        yield { properties, pieces: [[pickRows(points, 2, outline)]] };
      },
    }),
  };
}
