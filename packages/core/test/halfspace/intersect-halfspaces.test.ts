import { generatePoints, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { convexHull, intersectHalfspaces } from '../../src';
import { box } from './brute-force';
import { fixture, tangents } from './systems';

const solve = (...rows: number[][]) => intersectHalfspaces(rows).toJSON();

describe('systems that other libraries got wrong', () => {
  it('finds the triangle, with or without a box around it', () => {
    const rows = fixture('triangle');
    const triangle = solve(...rows);
    expect(triangle).toMatchObject({
      status: 'bounded',
      active: [0, 1, 2],
      rowsAt: [
        [0, 2],
        [0, 1],
        [1, 2],
      ],
    });
    triangle.vertices.forEach(([x, y], vertex) => {
      for (const [a, b, c] of triangle.rowsAt[vertex].map((row) => rows[row]))
        expect(a * x + b * y + c).toBeCloseTo(0, 15);
    });
    expect(solve(...fixture('wrong-interior-point'))).toMatchObject({ vertices: triangle.vertices, active: [4, 5, 6] });
  });

  it('gives an open corner its vertex and two rays', () => {
    expect(solve(...fixture('unbounded-redundant'))).toMatchObject({
      status: 'unbounded',
      vertices: [[4, 1]],
      rays: [
        [1, 0],
        [0, -1],
      ],
      lines: [],
      active: [1, 3],
      volume: Infinity,
    });
  });

  it('matches the corners of a cube to its rows', () => {
    const cube = solve(...fixture('cube-dual-order'));
    expect(cube).toMatchObject({ status: 'bounded', volume: 1, active: [0, 1, 2, 3, 4, 5] });
    expect(cube.vertices.map((vertex) => vertex.join(''))).toEqual([
      '000',
      '001',
      '010',
      '011',
      '100',
      '101',
      '110',
      '111',
    ]);
    expect(cube.rowsAt).toEqual(cube.vertices.map((vertex) => vertex.map((x, axis) => 2 * axis + x)));
  });
});

describe('degenerate regions', () => {
  it('takes no rows, and rows that say nothing, for all of space', () => {
    const plane = {
      status: 'unbounded',
      rank: 2,
      vertices: [[0, 0]],
      lines: [
        [1, 0],
        [0, 1],
      ],
      active: [],
      volume: Infinity,
    };
    expect(intersectHalfspaces([], { dimension: 2 }).toJSON()).toMatchObject(plane);
    expect(solve([0, 0, 0], [0, -0, -3])).toMatchObject(plane);
    expect(solve()).toMatchObject({ status: 'unbounded', dimension: 0, vertices: [], active: [] });
  });

  it('names the rows that leave a region empty', () => {
    const empty = { status: 'empty', rank: -1, vertices: [], rays: [], lines: [], volume: 0 };
    expect(solve([1, 0, -1], [0, 0, 1])).toMatchObject({ ...empty, active: [1] });
    expect(solve([0, 1, 0], [1, 0, 0], [0, 1, 5], [-1, 0, Number.MIN_VALUE])).toMatchObject({
      ...empty,
      active: [1, 3],
    });
  });

  it('tells a single point from a sliver and from nothing', () => {
    const corner = (offset: number) => solve([-3, 0, 1], [0, -3, 2], [1, 1, offset]);
    expect(corner(-1)).toMatchObject({
      status: 'bounded',
      rank: 0,
      vertices: [[1 / 3, 2 / 3]],
      volume: 0,
      active: [0, 1, 2],
    });
    expect(corner(-1 - 2 ** -52)).toMatchObject({ status: 'bounded', rank: 2, volume: 2 ** -105 });
    expect(corner(-1 + 2 ** -53).status).toBe('empty');
  });

  it('gives a slab its lines, and the vertices of its section through the origin', () => {
    const slab = solve([1, 1, -4], [-1, -1, 2]);
    expect(slab).toMatchObject({
      status: 'unbounded',
      vertices: [
        [1, 1],
        [2, 2],
      ],
      rays: [],
    });
    expect(slab.lines).toHaveLength(1);
    expect(slab.lines[0][0] * slab.lines[0][1]).toBeCloseTo(-0.5, 15);
  });

  it('keeps the lowest of rows that are equivalent, in space or only within a flat region', () => {
    expect(solve([1, -1], [3, -3], [-7, 0], [-1, 0], [1, -1]).active).toEqual([0, 2]);
    expect(solve([1, 5, -1], [0, 3, 0], [0, 1, 0], [1, 0, -1], [0, -1, 0], [0, -2, 0])).toMatchObject({
      rank: 1,
      vertices: [[1, 0]],
      rays: [[-1, 0]],
      active: [0, 1, 4],
      volume: 0,
    });
  });

  it('lists once a vertex where many planes meet', () => {
    const sides = toRows(generatePoints('sphere', 500, 2), 2).map(([x, y]) => [x, y, 1, -1]);
    const cone = solve(...sides, [0, 0, -1, 0]);
    expect(cone.vertices).toHaveLength(501);
    expect(cone.rowsAt[cone.vertices.findIndex((vertex) => vertex.join() === '0,0,1')]).toHaveLength(500);
  });

  it.each([2, 3, 4, 5, 6])('finds the %i-d cross-polytope from its 2^d planes', (dimension) => {
    const signs = toRows(generatePoints('lattice', 2 ** dimension, dimension), dimension);
    const region = intersectHalfspaces(signs.map((bits) => [...bits.map((bit) => 1 - 2 * bit), -1]));
    expect(region.vertices).toHaveLength(2 * dimension * dimension);
    expect(region.volume).toBe(2 ** dimension / [1, 1, 2, 6, 24, 120, 720][dimension]);
  });

  it('reduces a thousand planes through one point to a few', () => {
    const rows = tangents(1000, 3).map((row) => row.with(3, 0));
    const point = solve(...rows);
    expect(point).toMatchObject({ rank: 0, vertices: [[0, 0, 0]] });
    expect(point.active.length).toBeLessThanOrEqual(6);
    expect(solve(...point.active.map((row) => rows[row])).rank).toBe(0);
  });
});

describe('coordinates and volume', () => {
  it('runs counter-clockwise in the plane, from the first ray to the last', () => {
    expect(solve(...box(2, 1)).vertices).toEqual([
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ]);
    expect(solve([1, 0, -2], [0, 1, -2], [1, 1, -3])).toMatchObject({
      vertices: [
        [2, 1],
        [1, 2],
      ],
      rays: [
        [0, -1],
        [-1, 0],
      ],
    });
  });

  it('measures a tilted slab that is thinner than the rounding of its vertices', () => {
    const sides = box(3, 1e6).slice(0, 4);
    expect(solve(...sides, [0.1, 0.7, 1, -1e-30], [-0.1, -0.7, -1, 0]).volume / 4e-18).toBeCloseTo(1, 14);
  });

  it.each([2 ** -340, 1e-20, 1e100])('measures a cube of half-width %d', (half) => {
    expect(solve(...box(3, half)).volume / (8 * half ** 3)).toBeCloseTo(1, 14);
  });

  it('measures a unit square far from the origin', () => {
    expect(solve([1, 0, -1e15 - 1], [-1, 0, 1e15], [0, 1, 1e15], [0, -1, -1e15 - 1]).volume).toBe(1);
  });

  it('gives the same answer however each row is scaled', () => {
    const rows = tangents(40, 3);
    expect(solve(...rows.map((row, i) => row.map((x) => x * 2 ** (45 * (i - 20)))))).toEqual(solve(...rows));
  });

  it('rounds a ray alike whichever multiple of its row is given', () => {
    for (let factor = 3; factor < 40; factor += 2) {
      expect(solve([factor, 10 * factor, 0], [-1, 0, 0]).rays).toEqual(solve([1, 10, 0], [-1, 0, 0]).rays);
    }
  });

  it('solves rows whose own entries span the range of doubles', () => {
    expect(solve([1e300, -1e-300], [-1, -Number.MAX_VALUE])).toMatchObject({
      rank: 1,
      vertices: [[-Number.MAX_VALUE], [0]],
    });
  });

  it.each([
    [2, 2000],
    [3, 2000],
    [4, 200],
    [5, 24],
  ])('keeps every tangent plane of a %i-d sphere', (dimension, count) => {
    const rows = tangents(count, dimension);
    const region = intersectHalfspaces(rows);
    expect(region.active).toHaveLength(count);
    expect(region.vertices.length / dimension).toBe(convexHull(rows.map((row) => row.slice(0, -1))).facetCount);
    expect(region.volume / convexHull(region.vertices, { dimension }).volume).toBeCloseTo(1, 10);
  });

  it.each([20, 64])('solves a simplex in %i-d', (dimension) => {
    const walls = box(dimension, 0).filter((_, i) => i % 2);
    const simplex = intersectHalfspaces([...walls, [...Array(dimension).fill(1), -1]]);
    expect(simplex.vertices).toHaveLength((dimension + 1) * dimension);
    expect(walls.reduce((product, _, k) => product * (k + 1), simplex.volume)).toBeCloseTo(1, 12);
  });
});

describe('maximize', () => {
  it('gives a point, a ray or nothing', () => {
    const corner = intersectHalfspaces([
      [1, 0, -2],
      [0, 1, -3],
    ]);
    expect(corner.maximize({ x: 1, y: 2 })).toEqual({ status: 'optimal', value: 8, point: Float64Array.of(2, 3) });
    expect(corner.maximize([1, -Number.MIN_VALUE])).toEqual({
      status: 'unbounded',
      value: Infinity,
      ray: Float64Array.of(0, -1),
    });
    expect(intersectHalfspaces([[0, 1]]).maximize([1])).toEqual({ status: 'empty', value: -Infinity });
  });

  it('chooses between vertices whose values round alike', () => {
    const square = intersectHalfspaces(box(2, 1));
    expect(square.maximize([1, 1e-300]).point).toEqual(Float64Array.of(1, 1));
    expect(square.maximize([1e308, -1.7e308]).point).toEqual(Float64Array.of(1, -1));
  });
});

describe('input', () => {
  it('reads a flat array, and keeps its own copy', () => {
    const flat = new Float64Array(box(2, 4).flat());
    const square = intersectHalfspaces(flat, { dimension: 2 });
    expect([...flat]).toEqual(box(2, 4).flat());
    flat.fill(0);
    expect(square.toJSON()).toEqual(solve(...box(2, 4)));
  });

  it.each([
    [
      [
        [1, 0, 0],
        [1, 0],
      ],
      {},
      'INVALID_INPUT',
      /Halfspace 1 has 2 numbers/,
    ],
    [
      [
        [1, 0],
        [Number.NaN, 0],
      ],
      {},
      'INVALID_INPUT',
      /Halfspace 1 has NaN as entry 0/,
    ],
    [[[1, 0], null], {}, 'INVALID_INPUT', /Halfspace 1 is null/],
    [[[1]], {}, 'INVALID_INPUT', /Halfspace 0 has 1 numbers/],
    [[1, 0, 0], {}, 'INVALID_INPUT', /'dimension'/],
    [[1, 0, 0, 1], { dimension: 2 }, 'INVALID_INPUT', /Halfspace 1 has 1 numbers/],
    ['rows', {}, 'INVALID_INPUT', /The halfspaces are 'rows'/],
    [[[1, 0]], { interior: [0] }, 'INVALID_OPTION', /Unknown option 'interior'/],
    [box(16, 1), { memoryLimit: 2 ** 20 }, 'LIMIT_EXCEEDED', /memoryLimit/],
  ])('refuses bad call %#', (rows, options, code, message) => {
    expect(() => intersectHalfspaces(rows as never, options as never)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });

  it('refuses a direction or a vertex that does not fit', () => {
    const square = intersectHalfspaces(box(2, 1));
    expect(() => square.maximize([1, 2, 3])).toThrow(/The direction has 3 coordinates/);
    expect(() => square.rowsAt(4)).toThrow(/There is no vertex 4/);
  });
});
