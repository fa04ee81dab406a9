import { orientation } from '@hull/geom';
import { exactDeterminant, MemoryBudget, toIntegerRows, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { constrain } from '../../src/constraints/constrain';
import { constrainedSides } from '../../src/constraints/constraints';
import { readEdges } from '../../src/constraints/edges-option';
import { delaunay } from '../../src/delaunay';
import { constraintFaults } from '../../src/verify/edges';
import { PLACES, rotate, tangle } from './inputs';

function build(input, edges, tolerance = 0) {
  const plain = delaunay(input);
  const { representatives, pointCount, dimension, rank, axes } = plain;
  const options = { budget: new MemoryBudget(), tolerance };
  const given = { points: plain.points, pointCount, dimension, rank, axes, weights: undefined, furthest: false };
  const { sites, connectivity, constraints } = constrain(given, plain, readEdges(edges, given), options);
  const { simplices, neighbors } = connectivity;
  const mesh = { ...sites, simplices, neighbors, simplexCount: simplices.length / (rank + 1) };
  return { mesh, constraints, faults: constraintFaults(mesh, constraints, representatives, tolerance), plain };
}

/** The triangles that are not positive, and the sides that are not mutual or are free and not Delaunay. */
function flaws({ mesh, constraints }) {
  const points = toRows(mesh.points, 2);
  const whole = toIntegerRows(points).rows;
  const flags = constrainedSides(mesh, constraints.constrainedEdges);
  const triangles = toRows(mesh.simplices, 3);
  return triangles.flatMap((corners, t) => {
    const found = orientation(corners.map((v) => points[v])) > 0 ? [] : [`triangle ${t}`];
    for (const [k, other] of mesh.neighbors.subarray(3 * t, 3 * t + 3).entries()) {
      if (other < 0) continue;
      const apexes = triangles[other].filter((v) => v === corners[k] || !corners.includes(v));
      const back = mesh.neighbors[3 * other + triangles[other].indexOf(apexes[0])];
      const rows = corners.map((v) => whole[v].map((x, axis) => x - whole[apexes[0]][axis]));
      const isFree = other > t && !flags[3 * t + k];
      const isInside = isFree && exactDeterminant(rows.map(([x, y]) => [x, y, x * x + y * y])) > 0n;
      if (apexes.length !== 1 || back !== t || isInside) found.push(`side ${k} of ${t}`);
    }
    return found;
  });
}

const SEEDS = 6;

describe('forcing edges into a triangulation', () => {
  it.each(Object.keys(PLACES))('is constrained Delaunay and has every edge, on %s', (name) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { points, edges } = tangle(PLACES[name], seed);
      const result = build(points, edges);
      expect([seed, ...result.faults, ...flaws(result)]).toEqual([seed]);
      const { crossings } = result.constraints;
      expect(result.mesh.simplexCount).toBe(result.plain.simplexCount + 2 * crossings.length);
      expect(crossings.length).toBeLessThanOrEqual((20 * 19) / 2);
      for (const crossing of crossings) expect(crossing.edges.length).toBeGreaterThan(1);
    }
  });

  it.each([1e-12, 0.01, 0.2])('stays within reach of each edge with a tolerance of %s', (tolerance) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { points, edges } = tangle(PLACES[seed % 2 ? 'a rotated grid' : 'random points'], seed);
      const result = build(points, edges, tolerance);
      expect([seed, ...result.faults, ...flaws(result)]).toEqual([seed]);
    }
  });

  it('makes one point where three edges meet at a place that no double has', () => {
    const points = [
      [0, 0],
      [1, 1],
      [1, 0],
      [-1, 1],
      [0, 1],
      [1, -1],
    ];
    const { mesh, constraints } = build(points, [0, 1, 2, 3, 4, 5, 1, 0]);
    expect(constraints.crossings).toEqual([{ point: 6, edges: [0, 1, 2, 3] }]);
    expect([...mesh.points.subarray(12)]).toEqual([1 / 3, 1 / 3]);
  });

  it('splits an edge at the vertices on it, and with a tolerance at those that rounding moved off it', () => {
    const grid = Array.from({ length: 49 }, (_, i) => [i % 7, Math.floor(i / 7)]);
    const expected = [
      [0, 9],
      [9, 18],
      [18, 27],
    ].sort();
    const tilted = grid.map((point) => rotate(point));
    for (const { constraints } of [build(grid, [[0, 27]]), build(tilted, [[0, 27]], 1e-12)]) {
      expect(toRows(constraints.constrainedEdges, 2).sort()).toEqual(expected);
    }
  });

  it('marks the segments under an edge when all points are on a line', () => {
    const { constraints, faults } = build(
      [
        [3, 3],
        [0, 0],
        [2, 2],
        [1, 1],
        [1, 1],
      ],
      [[0, 4]],
    );
    expect(toRows(constraints.constrainedEdges, 2)).toEqual([
      [2, 3],
      [0, 2],
    ]);
    expect(faults).toEqual([]);
  });

  it.each([5e-322, 1e-310, 1.7e308])('accepts its own crossings at the scale %d', (scale) => {
    const points = Array.from({ length: 12 }, (_, k) => [scale * Math.sin(k * k), scale * Math.cos(5 * k)]);
    const { constraints, faults } = build(points, [...points.keys()]);
    expect(constraints.crossings.length).toBeGreaterThan(0);
    expect(faults).toEqual([]);
  });

  it('notices an edge that is missing, or is said to be there and is not', () => {
    const { mesh, constraints, plain } = build(
      [
        [0, 0],
        [9, 0],
        [4, 1],
        [4, -1],
      ],
      [[0, 1]],
    );
    const faultsWith = (pairs) =>
      constraintFaults(mesh, { ...constraints, constrainedEdges: Uint32Array.from(pairs) }, plain.representatives);
    expect(faultsWith([])).toEqual(['Edge 0, from point 0 to 1, is not in the mesh.']);
    expect(faultsWith([0, 1, 2, 3])).toEqual(['The constrained edge from 2 to 3 is no edge of a simplex.']);
  });

  it.each([
    [[[0, 3]], /Edge 0 .* ends at 3.* from 0 to 2/],
    [[0, 1, 2], /3 indexes/],
    [
      [
        [0, 1],
        [0, 1, 2],
      ],
      /Edge 1 .* has 3 indexes/,
    ],
    [[[0, 0.5]], /ends at 0.5/],
  ])('names what is wrong with the edges %j', (edges, message) => {
    expect(() =>
      build(
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
        edges,
      ),
    ).toThrow(message);
  });
});
