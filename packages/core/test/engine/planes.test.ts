import {
  DoublePoints,
  exactHeight,
  exactPlane,
  MemoryBudget,
  packedSource,
  seededRandom,
  signOf,
} from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { withEngine } from '../../src/engine/engine';
import { loadPoints } from '../../src/engine/load';
import { Scaled } from '../../src/engine/scaled';
import { setSimplex } from '../../src/quickhull/span';
import { cornersOf, facetsIn } from '../../src/variants/facets';
import { times } from './inputs';

/** Runs a job on some rows, scaled in the engine. `truth` may make them inexact. */
function withScaled(points, job, truth = (exact) => exact) {
  const dimension = points[0].length;
  const coordinates = Float64Array.from(points.flat());
  const rows = truth(new DoublePoints({ coordinates, dimension, count: points.length }));
  return withEngine(new MemoryBudget(), (engine) => {
    const list = loadPoints(engine, packedSource(coordinates, dimension));
    return job(new Scaled(engine, { list, dimension, rows }), rows);
  });
}

/** Rows whose last coordinates are off their doubles by up to 2^-60 of the largest. */
function nudged(exact, largest) {
  const last = exact.dimension - 1;
  const fine = Math.ceil(Math.log2(largest)) - 70;
  const exponent = Math.min(exact.exponents[last], fine);
  const nudge = (index) => BigInt(((index * 7919) % 1024) - 512) << BigInt(fine - exponent);
  return {
    errors: exact.errors.with(last, largest * 2 ** -59),
    exponents: exact.exponents.with(last, exponent),
    row: (index) =>
      exact.row(index).with(last, (exact.row(index)[last] << BigInt(exact.exponents[last] - exponent)) + nudge(index)),
  };
}

// Each maker gives d corners; the points tested lie close to their plane, from far within round-off to well clear.
const shapes = {
  plain: (random, d) => times(d, () => times(d, () => random() - 0.5)),
  'far off': (random, d) => times(d, () => times(d, () => random() + 1e6)),
  'of mixed scale': (random, d) => times(d, () => times(d, (k) => (random() - 0.5) * 1e40 ** ((k % 15) - 7))),
  'with tiny parts': (random, d) =>
    times(d, () => times(d, () => (random() - 0.5) * 2 ** -Math.floor(160 * random() ** 3))),
  sliver: (random, d) => {
    const thickness = 10 ** (-8 - 8 * random());
    const corners = shapes.plain(random, d);
    return corners.with(
      d - 1,
      corners[0].map((x, k) => (x + corners[d - 2][k]) / 2 + thickness * random()),
    );
  },
};

it.each([2, 3, 4, 5, 6, 7, 8, 9, 12])(
  'never gives a wrong sign in %i-d, whether or not the doubles are the truth',
  (d) => {
    const random = seededRandom(d);
    let [tests, doubtful] = [0, 0];
    for (const [trial, make] of Object.values(shapes)
      .flatMap((shape) => times(6, () => shape))
      .entries()) {
      const corners = make(random, d);
      const near = times(40, (i) => {
        const weights = corners.map(() => random() / d);
        const point = corners[0].map((x, k) => corners.reduce((sum, c, j) => sum + weights[j] * (c[k] - x), x));
        return point.map((x) => x * (1 + (random() - 0.5) * 10 ** (-i / 2)));
      });
      const points = [...corners, ...near];
      const largest = Math.max(...points.map((point) => Math.abs(point[d - 1])));
      const check = ({ engine, kernel }, rows) => {
        const plane = exactPlane(times(d, (i) => rows.row(i)));
        for (let point = 0; point < points.length; point++, tests++) {
          engine.words(kernel.exactCorners(), d).set(times(d, (i) => i));
          expect(Math.sign(kernel.heightAboveCorners(point)) + 0).toBe(signOf(exactHeight(plane, rows.row(point))));
        }
        doubtful += kernel.exactTestCount();
      };
      withScaled(points, check, (exact) => (trial % 3 === 2 ? nudged(exact, largest) : exact));
    }
    expect(Math.min(tests - doubtful, doubtful)).toBeGreaterThan(100);
  },
);

it.each([4, 8, 11])('keeps the bound of every plane of a run in %i-d, derived or sharpened ones too', (d) => {
  const random = seededRandom(d);
  const corners = times(d + 4, (i) => times(d, () => (random() - 0.5) * (i % 3 ? 1 : 0.01)));
  // These lie near edges, and so near many planes. They are scaled with the others, but not added.
  const probes = times(60, (i) =>
    corners[i % (d + 4)].map((x, k) => (x + corners[(i + 1) % (d + 4)][k]) / 2 + (random() - 0.5) * 10 ** (-4 - i / 4)),
  );
  let [sure, doubtful] = [0, 0];
  withScaled([...corners, ...probes], (run, rows) => {
    const { kernel } = run;
    setSimplex(
      run,
      times(d + 1, (i) => i),
    );
    kernel.resetQuickhull();
    kernel.startHull(corners.length);
    for (kernel.scheduleFilled(); ; kernel.scheduleFilled()) {
      for (const facet of facetsIn(run, kernel.coneFacets()).slice(0, 40)) {
        const plane = exactPlane(cornersOf(run, facet).map((corner) => rows.row(corner)));
        for (let point = 0; point < rows.count; point++) {
          if (Math.abs(kernel.roughHeight(facet, point)) > 1) sure++;
          else doubtful++;
          expect(Math.sign(kernel.heightOf(facet, point)) + 0).toBe(signOf(exactHeight(plane, rows.row(point))));
        }
      }
      const facet = kernel.nextFacet();
      if (!facet) break;
      kernel.addPoint(facet, kernel.outsideAt(facet, 0));
      kernel.deleteVisible();
    }
  });
  expect(Math.min(sure, doubtful)).toBeGreaterThan(100);
});
