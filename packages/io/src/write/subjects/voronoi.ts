import type { WriteOptions } from '../options';
import type { VoronoiLike } from '../results';
import { type Cells, cellDrawing, cellMesh, cellTable, eachCell, hasOpenCell } from './cells';
import { clippedCellForms } from './clipped-cells';
import { type Fact, measureName, type Subject, toleranceFacts } from './subject';

function factsOf(diagram: VoronoiLike, cells: Cells): Fact[] {
  let count = 0;
  let open = 0;
  let volume = 0;
  for (const [, cell] of eachCell(cells)) {
    count++;
    if (cell.bounded) volume += cell.volume;
    else open++;
  }
  return [
    ['vertices', diagram.vertices.length / diagram.dimension || 0],
    ['cells', count],
    ['open cells', open],
    [`${measureName(diagram.dimension)}${open > 0 ? ' of the others' : ''}`, volume],
    ...toleranceFacts(diagram.triangulation),
  ];
}

export function voronoiSubject(diagram: VoronoiLike, options: WriteOptions): Subject {
  const { dimension, rank } = diagram;
  const { points, pointCount } = diagram.triangulation;
  const cells: Cells = { dimension, points, pointCount, cell: (site) => diagram.cell(site) };
  return {
    name: 'Voronoi diagram',
    dimension,
    rank,
    pieceRank: rank < 0 ? rank : dimension,
    input: ['point', pointCount],
    facts: () => factsOf(diagram, cells),
    facets: () => diagram.ridges.map(({ sites, vertices }) => [...sites, ...vertices]),
    points: () => diagram.vertices,
    data: () => diagram.toJSON(),
    table: () => cellTable(cells, options),
    mesh: () => cellMesh(cells),
    drawing: () => cellDrawing(cells, options),
    howToClose: () => (hasOpenCell(cells) ? "Close its cells with the option 'bounds'" : undefined),
    ...(options.clipped && clippedCellForms(diagram, options.clipped, options)),
  };
}
