import { convexHull } from '@hull/core';
import { delaunay } from '@hull/delaunay';
import type { Projection } from '../compute/projection';
import type { Dataset, Figure } from '../model';
import { skinOf } from './hull';
import { innermostFirst, MAX_EDGES } from './shapes';

const NOUNS = ['Simplices', 'Segments', 'Triangles', 'Tetrahedra'];

/** The edges of the Delaunay triangulation, within the hull that it fills. */
export function drawDelaunay({ coordinates, dimension }: Dataset, project: Projection): Figure {
  const triangulation = delaunay(coordinates, { dimension });
  const positions = project(coordinates);
  const edges: number[] = [];
  const drawn = new Uint8Array(positions.length / 3);
  let edgeEnds = 0;
  for (const point of innermostFirst(positions)) {
    const others = triangulation.adjacent(point);
    edgeEnds += others.length;
    if (edges.length >= 2 * MAX_EDGES) continue;
    for (const other of others) if (drawn[other]) edges.push(point, other);
    drawn[point] = 1;
  }
  const skin = skinOf(convexHull(coordinates, { dimension }), positions);
  return {
    layers: [
      skin.style === 'skin' ? { ...skin, style: 'mist' } : skin,
      { style: 'mesh', positions, index: Uint32Array.from(edges) },
      { style: 'site', positions },
    ],
    facts: [
      ['Rank', triangulation.rank],
      [NOUNS[triangulation.rank] ?? NOUNS[0], triangulation.simplexCount],
      ['Edges', edgeEnds / 2],
      ['Repeated points', triangulation.omitted.length],
    ],
    notes: edges.length < edgeEnds ? ['Only the edges nearest the middle are drawn.'] : [],
  };
}
