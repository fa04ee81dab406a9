import { cross, difference, dot, lengthOf, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { convexHull, enclosingBall, inertia, orientedBox } from '../../src';
import { bunny, circle, cone, cube, drawn, OCTAHEDRON, rotated, scaled, TETRAHEDRON, tiltedDisc } from './models';
import { slowBoxVolume } from './slow-box';

const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));

describe('orientedBox', () => {
  /** Checks that the box is well formed and holds the hull, and returns it. */
  function checked(hull) {
    const box = orientedBox(hull);
    const axes = toRows(box.axes, hull.dimension);
    expect(axes.flatMap((a) => axes.map((b) => dot(a, b)))).toEqual(
      near(axes.flatMap((a) => axes.map((b) => Number(a === b)))),
    );
    if (axes.length > 1) expect(cross([...axes[0], 0], [...axes[1], 0])[2]).toBeCloseTo(axes[2]?.[2] ?? 1, 9);
    const isOutside = (point) =>
      axes.some((axis, k) => Math.abs(dot(axis, difference(point, box.center))) > box.halfSizes[k]);
    expect(toRows(hull.points, hull.dimension).filter(isOutside)).toEqual([]);
    return box;
  }

  it('finds the cube round a regular tetrahedron, which lies on no face', () => {
    expect(checked(convexHull(rotated(TETRAHEDRON, 5))).volume).toBeCloseTo(1, 2);
  });

  it.each([1, 1e-3, 1e-7])('recovers a rotated box %d thick', (thickness) => {
    const { halfSizes } = checked(convexHull(rotated(scaled(cube(3), [2, thickness, 3]), 2)));
    expect(Array.from(halfSizes)).toEqual(near([1.5, 1, thickness / 2], 8));
  });

  it('leaves a box along the axes as it is', () => {
    const { center, axes, volume } = checked(convexHull(scaled(cube(), [3, 2, 1])));
    expect([...center, ...axes, volume]).toEqual([1.5, 1, 0.5, 1, 0, 0, 0, 1, 0, 0, 0, 1, 6]);
  });

  it.each([
    ['the bunny', toRows(bunny().points, 3)],
    ['an octahedron', OCTAHEDRON],
    ['a cone', cone(17)],
    ...[5, 12, 40, 200].map((count) => [`${count} points on a sphere`, drawn('sphere', count, 3, count)]),
    ['a plate', scaled(drawn('sphere', 60), [1, 0.8, 0.01])],
    ['a needle', scaled(drawn('sphere', 60), [1, 0.01, 0.012])],
  ])('is within a hundredth of a slow search on %s', (_, points) => {
    const hull = convexHull(rotated(points, 4));
    expect(checked(hull).volume / slowBoxVolume(hull.points)).toBeLessThan(1.01);
  });

  it.each([3, 4, 10, 300])('is the least rectangle round %i points', (count) => {
    for (let seed = 1; seed <= 10; seed++) {
      const hull = convexHull(drawn('gaussian', count, 2, seed));
      const corners = toRows(hull.points, 2);
      const width = (direction) => {
        const heights = corners.map((corner) => dot(corner, direction));
        return Math.max(...heights) - Math.min(...heights);
      };
      const areas = toRows(hull.equations, 3).map(([x, y]) => width([x, y]) * width([-y, x]));
      expect(checked(hull).volume).toBeCloseTo(Math.min(...areas), 9);
    }
  });

  it('has sides of no length where the hull has none', () => {
    const sizes = (points, options) => Array.from(checked(convexHull(points, options)).halfSizes);
    expect(sizes([], { dimension: 3 })).toEqual([0, 0, 0]);
    expect(sizes([[1, 2, 3]])).toEqual([0, 0, 0]);
    expect(sizes([[1], [4]])).toEqual([1.5]);
    expect(sizes([0, 0, 3, 4], { dimension: 2 })).toEqual(near([2.5, 0]));
    expect(sizes([0, 0, 0, 2, 3, 6], { dimension: 3 })).toEqual(near([3.5, 0, 0]));
    expect(sizes(scaled(cube(), [4, 2, 0]).map(([x, y]) => [3 * x, y, 4 * x]))).toEqual(near([10, 1, 0]));
    expect(sizes(rotated(scaled(cube(4), [4, 2, 0]), 1))).toEqual(near([2, 1, 0]));
    expect(sizes(rotated(scaled(cube(9), [4, 0, 0]), 1))).toEqual(near([2, 0, 0]));
    expect(checked(convexHull(tiltedDisc(20))).volume).toBe(0);
  });

  it.each([1e-200, 1e200])('works at the scale %d', (scale) => {
    const { halfSizes } = checked(convexHull(rotated(scaled(cube(), [6 * scale, 4 * scale, 2 * scale]), 1)));
    expect(Array.from(halfSizes, (half) => half / scale)).toEqual(near([3, 2, 1]));
  });
});

describe('enclosingBall', () => {
  it.each([
    ['random points', 2, drawn('gaussian', 200, 2)],
    ['random points', 3, drawn('gaussian', 200, 3)],
    ['random points', 6, drawn('cube', 30, 6)],
    ['a simplex', 30, drawn('gaussian', 31, 30)],
    ['a flat hull', 9, drawn('cube', 4, 9)],
    ['a regular polygon', 2, circle(90)],
    ['points on a sphere', 3, drawn('sphere', 40)],
    ['a rotated grid', 3, rotated(cube(3), 1)],
  ])('holds %s in %i-d, with its center amid the points that it touches', (_, __, points) => {
    const { center, radius } = enclosingBall(convexHull(points));
    const distances = points.map((point) => lengthOf(difference(point, center)));
    expect(Math.max(...distances)).toBeCloseTo(radius, 12);
    // That is the condition for the least ball.
    const touching = points.filter((_, i) => distances[i] > radius * (1 - 1e-9));
    expect(convexHull(touching).distance(center)).toBeLessThan(1e-9);
  });

  it('knows the closed forms, at any scale', () => {
    const ballOf = (points, options) => {
      const { center, radius } = enclosingBall(convexHull(points, options));
      return [...center, radius];
    };
    expect(ballOf([], { dimension: 2 })).toEqual([0, 0, 0]);
    expect(ballOf([[1, 2]])).toEqual([1, 2, 0]);
    expect(ballOf([0, 0, 10, 0, 4, 1], { dimension: 2 })).toEqual([5, 0, 5]);
    for (const scale of [1e-300, 1, 1e300]) {
      const ball = ballOf(scaled(TETRAHEDRON, [scale, scale, scale])).map((x) => x / scale);
      expect(ball).toEqual(near([0.5, 0.5, 0.5, Math.sqrt(0.75)]));
    }
  });
});

describe('inertia', () => {
  const tensorOf = (points) => Array.from(inertia(convexHull(points)));

  it('knows a box, however far from the origin', () => {
    const box = scaled(cube(2), [1, 2, 3]).map((point) => point.map((x) => x + 1e9));
    expect(tensorOf(box)).toEqual(near([6.5, 0, 0, 0, 5, 0, 0, 0, 2.5]));
  });

  it('knows the corner of a cube, with its products of inertia', () => {
    const [own, mixed] = [1 / 80, 1 / 480];
    const corner = toRows([0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1], 3);
    expect(tensorOf(corner)).toEqual(near([own, mixed, mixed, mixed, own, mixed, mixed, mixed, own], 12));
  });

  it('takes a polygon for a sheet, and gives a flat hull no mass', () => {
    expect(tensorOf(toRows([0, 0, 2, 0, 2, 3, 0, 3], 2))).toEqual(near([4.5, 0, 0, 0, 2, 0, 0, 0, 6.5]));
    expect(tensorOf(tiltedDisc(9))).toEqual(new Array(9).fill(0));
    expect(tensorOf([])).toEqual(new Array(9).fill(0));
  });

  it('knows a rod whose sides differ by more than doubles can square', () => {
    const tensor = tensorOf(scaled(cube(), [1e100, 1e-100, 1e-100]));
    expect([tensor[0] / 1e-300, tensor[4] / 1e100, tensor[8] / 1e100]).toEqual(near([1 / 6, 1 / 12, 1 / 12]));
  });

  it('keeps its digits on a thin, tilted plate', () => {
    const thickness = 2 ** -45;
    const plate = cube().map(([x, y, z]) => [x, y, 0.75 * x + 0.375 * y + thickness * z]);
    expect(tensorOf(plate)[8] / thickness).toBeCloseTo(1 / 6, 11);
  });
});
