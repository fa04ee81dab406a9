import { MemoryBudget } from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { refuseIfHopeless } from '../../src/quickhull/forecast';

/** A run in the state that 2,000 cospherical points in 12-d reach, which takes too long for a test. */
function judge({ dimension = 12, facets = 1.1e6, discarded = 0, remaining = 1920, limit = undefined }) {
  const kernel = {
    liveFacetCount: () => facets,
    discardedCount: () => discarded,
    remainingCount: () => remaining,
    processedCount: () => 80,
  };
  return () => refuseIfHopeless({ engine: { budget: new MemoryBudget(limit) }, kernel, dimension });
}

it('refuses early a run whose facets cannot fit', () => {
  expect(judge({})).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
});

it.each([{ dimension: 6 }, { facets: 1e6 }, { discarded: 1 }, { remaining: 500 }, { limit: 2 ** 34 }])(
  'lets a run go on with %o',
  (state) => expect(judge(state)).not.toThrow(),
);
