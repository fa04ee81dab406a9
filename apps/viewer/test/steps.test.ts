import { convexHull } from '@hull/core';
import { generatePoints, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { projectionOf } from '../src/compute/projection';
import { momentOf } from '../src/steps/moment';
import { CONE, HORIZON, OUTSIDE } from '../src/steps/phases';
import { recordTrace, type Trace } from '../src/steps/trace';

describe.each([2, 3, 4])('a recorded run in %i-d', (dimension) => {
  const dataset = { name: 'ball', dimension, coordinates: generatePoints('ball', 120, dimension) };
  const points = toRows(dataset.coordinates, dimension);
  const positions = projectionOf(dataset)(dataset.coordinates);
  const trace = recordTrace(dataset) as Trace;
  const steps = trace.apexes.length;
  const drawn = (step: number, phase: number, ...styles: string[]) =>
    momentOf(trace, positions, step, phase).layers.flatMap(({ style, index }) =>
      styles.includes(style) ? [...index] : [],
    );

  it('ends on the facets of the hull', () => {
    const keys = (facets: number[][]) => new Set(facets.map((facet) => facet.toSorted().join()));
    const lasting = toRows(trace.corners, dimension).filter((_, facet) => trace.replacedAt[facet] === steps);
    expect(keys(lasting)).toEqual(keys(convexHull(points).toJSON().facets));
    expect(drawn(steps - 1, CONE, 'outside')).toEqual([]);
  });

  it('marks as outside, at every step, just the points that the hull so far does not contain', () => {
    for (let step = 0; step < steps; step++) {
      const soFar = convexHull(drawn(step, OUTSIDE, 'edge').map((corner) => points[corner]));
      const outside = [...points.keys()].filter((point) => !soFar.contains(points[point]));
      expect(drawn(step, OUTSIDE, 'outside').sort((a, b) => a - b)).toEqual(outside);
    }
  });

  it('draws the horizon where the visible facets meet the others', () => {
    for (let step = 0; step < steps; step++) {
      const kept = new Set(drawn(step, HORIZON, 'edge'));
      const shared = drawn(step, HORIZON, 'visibleEdge').filter((corner) => kept.has(corner));
      expect(new Set(drawn(step, HORIZON, 'horizon', 'horizonEnd'))).toEqual(new Set(shared));
    }
  });
});

it('says so when there is no step to play', () => {
  expect(recordTrace({ name: 'triangle', dimension: 2, coordinates: Float64Array.of(0, 0, 1, 0, 0, 1) })).toMatch(
    /no steps/,
  );
});
