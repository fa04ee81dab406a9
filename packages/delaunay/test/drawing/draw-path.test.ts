import { convexHull, intersectHalfspaces } from '@hull/core';
import { describe, expect, it } from 'vitest';
import { alphaShape } from '../../src/alpha/alpha-shape';
import { delaunay } from '../../src/delaunay';
import { drawPath } from '../../src/drawing/draw-path';
import { sphericalVoronoi } from '../../src/spherical/spherical-voronoi';
import { voronoi } from '../../src/voronoi/voronoi';

const POINTS = [
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2],
  [1, 1],
];
const bounds = { min: [0, 0], max: [2, 2] };

/** Each line of a path as its sorted points, with Z if it is closed. */
const linesOf = (path) =>
  path
    .split('M')
    .slice(1)
    .map((line) => line.replace('Z', 'LZ').split('L').sort().join(' '))
    .sort();

describe('drawPath', () => {
  it('outlines a hull, an alpha shape and a cell', () => {
    expect(linesOf(drawPath(convexHull(POINTS)))).toEqual(['0,0 0,2 2,0 2,2 Z']);
    expect(linesOf(drawPath(alphaShape(POINTS, { radius: 1 })))).toEqual(['0,0 0,2 2,0 2,2 Z']);
    expect(linesOf(drawPath(voronoi(POINTS).cell(4)))).toEqual(['0,1 1,0 1,2 2,1 Z']);
  });

  it('draws each ring of a clipped cell', () => {
    const polygons = [
      [
        [
          [0, 0],
          [9, 0],
          [0, 9],
          [0, 0],
        ],
        [
          [1, 1],
          [1, 2],
          [2, 1],
          [1, 1],
        ],
      ],
    ];
    expect(drawPath({ site: 0, polygons, volume: 40, centroid: Float64Array.of(3, 3) })).toBe(
      'M0,0L9,0L0,9ZM1,1L1,2L2,1Z',
    );
  });

  it('draws each edge of a triangulation once', () => {
    const edges = linesOf(drawPath(delaunay(POINTS)));
    expect([edges.length, new Set(edges).size]).toEqual([8, 8]);
    expect(
      linesOf(
        drawPath(
          delaunay([
            [0, 0],
            [2, 2],
            [1, 1],
          ]),
        ),
      ),
    ).toEqual(['0,0 1,1', '1,1 2,2']);
  });

  it('draws a diagram as its cells, and nothing for an empty cell or result', () => {
    const diagram = voronoi([...POINTS, [1, 1]], { bounds });
    expect(drawPath(diagram)).toBe(diagram.cells().map(drawPath).join(''));
    expect([null, convexHull([]), delaunay([]), voronoi([])].map(drawPath)).toEqual(['', '', '', '']);
  });

  it('makes the same calls on a context', () => {
    let calls = '';
    const record =
      (letter) =>
      (...point) => {
        calls += letter + point;
      };
    const context = { moveTo: record('M'), lineTo: record('L'), closePath: record('Z') };
    expect(drawPath(convexHull(POINTS), context)).toBe(context);
    expect(calls).toBe(drawPath(convexHull(POINTS)));
  });

  it('refuses JSON, and results that only look like a shape', () => {
    const shapes = [
      convexHull(POINTS),
      delaunay(POINTS),
      voronoi(POINTS, { bounds }),
      alphaShape(POINTS, { radius: 1 }),
    ];
    const others = [sphericalVoronoi(POINTS).cell(0), intersectHalfspaces([[1, 0, -1]])];
    for (const shape of [...shapes.map((result) => result.toJSON()), ...others]) {
      expect(() => drawPath(shape)).toThrow(/cannot be drawn/);
    }
  });

  it('says why it cannot draw', () => {
    expect(() => drawPath(voronoi(POINTS).cell(0))).toThrow(/no end.*'bounds'/);
    expect(() => drawPath(delaunay([[0, 0, 0]]))).toThrow(/in 3-d/);
    expect(() => drawPath(POINTS)).toThrow(/shape is an array/);
    expect(() => drawPath(convexHull(POINTS), null)).toThrow(/context is null/);
  });
});
