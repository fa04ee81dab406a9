import { HullError, type Progress } from '@hull/geom';
import { generatePoints } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { delaunay } from '../../src/delaunay';
import { draw } from './inputs';

const TRIANGLE = [
  [0, 0],
  [1, 0],
  [0, 1],
];

function refusal(call: () => unknown): string {
  try {
    call();
  } catch (error) {
    if (error instanceof HullError) return `${error.code}: ${error.message}`;
    throw error;
  }
  return 'accepted';
}

describe('bad input', () => {
  it.each([
    [
      [
        [0, 0],
        [1, Number.NaN],
      ],
      {},
      /^INVALID_INPUT: Point 1 has NaN/,
    ],
    [new Float64Array([0, 0, Infinity, 1]), { dimension: 2 }, /^INVALID_INPUT: Point 1 has Infinity/],
    [[[0, 0], [1]], {}, /^INVALID_INPUT: Point 1 has 1 coordinates/],
    [TRIANGLE, { weight: [] }, /^INVALID_OPTION: Unknown option 'weight'.*weights/],
    [TRIANGLE, { weights: 3 }, /^INVALID_OPTION: Option 'weights' must be an array/],
    [TRIANGLE, { weights: [1, 2] }, /^INVALID_OPTION: .*2 numbers for 3 points/],
    [TRIANGLE, { weights: [1, '2', 3] }, /^INVALID_OPTION: .*'2' for point 1/],
    [TRIANGLE, { furthest: 1 }, /^INVALID_OPTION: Option 'furthest'/],
  ])('is named: %j with %j', (points, options, message) => {
    expect(refusal(() => delaunay(points, options as never))).toMatch(message);
  });

  it('is named in queries too', () => {
    const triangle = delaunay(TRIANGLE);
    expect(refusal(() => triangle.locate([1, 2, 3]))).toMatch(/query point has 3 coordinates where 2/);
    expect(refusal(() => triangle.nearest([1, Number.NaN]))).toMatch(/query point has NaN/);
    expect(refusal(() => triangle.barycentric(-1, [0, 0]))).toMatch(/no simplex -1.*from 0 to 0/);
    expect(refusal(() => triangle.adjacent(1.5))).toMatch(/no point 1.5.*from 0 to 2/);
    expect(refusal(() => triangle.interpolate([1, 2], [0, 0]))).toMatch(/3 points, but received 2 values/);
    expect(refusal(() => triangle.interpolate([1, null, 3] as never, [0.5, 0.25]))).toMatch(/point 1 is null/);
  });
});

describe('limits and progress', () => {
  it.each([1, 2, 3, 4])('refuses to outgrow memoryLimit in %i dimensions', (dimension) => {
    const memoryLimit = 2000 * 16 * dimension;
    expect(refusal(() => delaunay(draw('cube', 2000, dimension), { memoryLimit }))).toMatch(/^LIMIT_EXCEEDED/);
  });

  it('needs less than 600 bytes a point in 3-d, the result included', () => {
    const points = generatePoints('cube', 20_000, 3);
    expect(delaunay(points, { dimension: 3, memoryLimit: 600 * 20_000 }).simplexCount).toBeGreaterThan(120_000);
  });

  it.each([false, true])('reports progress up to the total, and can be cancelled, with weights %s', (isWeighted) => {
    const total = 40_000;
    const points = generatePoints('cube', total, 2);
    const weights = isWeighted ? generatePoints('cube', total, 1).map((w) => w / 1e6) : undefined;
    const reports: Progress[] = [];
    delaunay(points, { dimension: 2, weights, onProgress: (progress) => reports.push(progress) });
    expect(reports.length).toBeGreaterThan(1);
    expect(reports).toEqual(reports.map(({ done }) => ({ done, total })).sort((a, b) => a.done - b.done));
    expect(reports.at(-1)).toEqual({ done: total, total });

    const onProgress = () => {
      throw new Error('cancelled');
    };
    expect(() => delaunay(points, { dimension: 2, weights, onProgress })).toThrow('cancelled');
  });
});
