import type { WriteOptions } from '../options';
import type { CellLike, VoronoiLike } from '../results';
import { countUpTo } from '../shape/lists';
import { type Mesh, meshOf } from '../shape/mesh';
import { pointAt, sharedPolygons } from '../shape/polygon';
import { clippedCellForms } from './clipped-cells';
import type { MapOptions } from './map-options';
import { axisNames, type Fact, identity, measureName, type Subject, type Table, toleranceFacts } from './subject';

/** The cells one at a time, since all at once can outgrow memory. */
function* cellsOf(diagram: VoronoiLike): Generator<[site: number, cell: CellLike], void, undefined> {
  for (let site = 0; site < diagram.triangulation.pointCount; site++) {
    const cell = diagram.cell(site);
    if (cell) yield [site, cell];
  }
}

function isOpen(diagram: VoronoiLike): boolean {
  for (const [, cell] of cellsOf(diagram)) if (!cell.bounded) return true;
  return false;
}

function factsOf(diagram: VoronoiLike): Fact[] {
  let cells = 0;
  let open = 0;
  let volume = 0;
  for (const [, cell] of cellsOf(diagram)) {
    cells++;
    if (cell.bounded) volume += cell.volume;
    else open++;
  }
  return [
    ['vertices', diagram.vertices.length / diagram.dimension || 0],
    ['cells', cells],
    ['open cells', open],
    [`${measureName(diagram.dimension)}${open > 0 ? ' of the others' : ''}`, volume],
    ...toleranceFacts(diagram.triangulation),
  ];
}

/** Each cell as a closed surface with its own vertices. */
function cellMesh(diagram: VoronoiLike): Mesh {
  const { dimension } = diagram;
  const coordinates: number[] = [];
  const elements: number[][] = [];
  for (const [, cell] of cellsOf(diagram)) {
    const first = coordinates.length / dimension;
    for (const value of cell.vertices) coordinates.push(value);
    const faces =
      dimension < 3 ? [countUpTo(cell.vertices.length / dimension)] : cell.faces.map((face) => [...face.vertices]);
    for (const polygon of dimension < 4 ? faces : sharedPolygons(faces, cell.vertices)) {
      elements.push(polygon.map((corner) => first + corner));
    }
  }
  return meshOf(dimension, coordinates, elements);
}

function cellTable(diagram: VoronoiLike, options: WriteOptions): Table {
  const { dimension, triangulation } = diagram;
  const id = identity(options);
  const axes = axisNames(dimension, options);
  function* rows(): Generator<(number | string)[]> {
    for (const [site, { bounded, volume, centroid, neighbors }] of cellsOf(diagram)) {
      const measures = bounded && centroid ? [volume, ...centroid] : ['', ...axes.map(() => '')];
      yield [
        ...id.of(site),
        ...pointAt(triangulation.points, dimension, site),
        `${bounded}`,
        ...measures,
        neighbors.join(' '),
      ];
    }
  }
  const centroid = axes.map((axis) => `centroid_${axis}`);
  return { header: [...id.header, ...axes, 'bounded', measureName(dimension), ...centroid, 'neighbors'], rows: rows() };
}

export function voronoiSubject(diagram: VoronoiLike, options: WriteOptions & MapOptions): Subject {
  const { dimension, rank, triangulation } = diagram;
  return {
    name: 'Voronoi diagram',
    dimension,
    rank,
    extent: rank < 0 ? rank : dimension,
    input: ['point', triangulation.pointCount],
    facts: () => factsOf(diagram),
    facets: () => diagram.ridges.map(({ sites, vertices }) => [...sites, ...vertices]),
    points: () => diagram.vertices,
    data: () => diagram.toJSON(),
    table: () => cellTable(diagram, options),
    mesh: () => cellMesh(diagram),
    drawing: () => ({
      dots: triangulation.points,
      // Cells that are all closed fill a region. Otherwise some vertices lie very far out, and the sites set the view.
      *extent() {
        if (!isOpen(diagram)) for (const [, cell] of cellsOf(diagram)) yield cell.vertices;
      },
      *features() {
        for (const [site, cell] of cellsOf(diagram)) {
          const point = pointAt(triangulation.points, 2, site);
          const properties = {
            index: site,
            label: options.labels?.[site],
            site: point,
            area: cell.volume,
            neighbors: [...cell.neighbors],
          };
          yield cell.bounded
            ? { site, properties, pieces: [[cell.vertices]] }
            : { site, properties, pieces: [], open: cell };
        }
      },
    }),
    openness: () => (isOpen(diagram) ? "Close its cells with the option 'bounds'" : undefined),
    ...(options.clipped && clippedCellForms(diagram, options.clipped, options)),
  };
}
