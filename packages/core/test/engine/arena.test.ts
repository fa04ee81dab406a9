import { MemoryBudget, seededRandom } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { convexHull } from '../../src';
import { withEngine } from '../../src/engine/engine';
import { draw, KINDS } from './inputs';

/** Allocates, frees, and opens and closes scopes at random. Each array is filled with a mark of its own. */
function churn(engine, seed) {
  const { kernel } = engine;
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const scopes = [[]];
  const isIntact = ({ array, length, mark }) => engine.words(array, length).every((word) => word === mark);
  let damaged = 0;
  for (let mark = 1; mark <= 3000; mark++) {
    const choice = random();
    if (choice < 0.5) {
      // Few different small sizes, so that holes often fit exactly.
      const length = random() < 0.8 ? below(13) : below(3000);
      const array = kernel.newWords(length);
      engine.words(array, length).fill(mark);
      scopes.at(-1).push({ array, length, mark });
    } else if (choice < 0.94) {
      const scope = scopes[below(scopes.length)];
      for (const block of scope.splice(below(scope.length), 1)) {
        if (!isIntact(block)) damaged++;
        kernel.freeWords(block.array);
      }
    } else if (choice < 0.97 && scopes.length < 4) {
      kernel.openScope();
      scopes.push([]);
    } else if (scopes.length > 1) {
      damaged += scopes.pop().filter((block) => !isIntact(block)).length;
      kernel.closeScope();
    }
  }
  return damaged + scopes.flat().filter((block) => !isIntact(block)).length;
}

describe("a kernel's arena", () => {
  it.each([1, 2, 3, 4, 5, 6])('never hands out the same memory twice, with seed %i', (seed) => {
    withEngine(new MemoryBudget(), (engine) => {
      expect(engine.isCompiled).toBe(true);
      expect(churn(engine, seed)).toBe(0);
    });
  });

  it('keeps arrays apart above 2 GiB, where addresses are negative as 32-bit integers', () => {
    withEngine(new MemoryBudget(), (engine) => {
      // Pages that are never touched take no real memory.
      engine.kernel.newWords(2 ** 29 - 2 ** 14);
      expect(churn(engine, 7)).toBe(0);
      expect(engine.kernel.newWords(2 ** 20)).toBeLessThan(0);
    });
  });

  it('joins freed neighbors into one hole', () => {
    withEngine(new MemoryBudget(), ({ kernel }) => {
      const arrays = [0, 1, 2].map(() => kernel.newWords(1000));
      kernel.newWords(1);
      for (const position of [0, 2, 1]) kernel.freeWords(arrays[position]);
      expect(kernel.newWords(3000)).toBe(arrays[0]);
    });
  });

  it('reuses the memory of a closed scope', () => {
    withEngine(new MemoryBudget(), ({ kernel }) => {
      const [first, second] = [0, 1].map(() => {
        kernel.openScope();
        const array = kernel.newWords(1000);
        kernel.closeScope();
        return array;
      });
      expect(second).toBe(first);
    });
  });

  it('gives its memory back to the budget when a job ends', () => {
    const budget = new MemoryBudget(2 ** 20);
    withEngine(budget, ({ kernel }) => {
      kernel.newWords(2 ** 17);
      expect(budget.available).toBeLessThanOrEqual(2 ** 19);
    });
    expect(budget.available).toBe(2 ** 20);
  });
});

describe('a hull', () => {
  const resultOf = (points, options) => {
    const { vertices, facets, stats } = convexHull(points, options);
    return [vertices, facets, JSON.stringify(stats)].join('\n');
  };
  const inputs = [
    KINDS['rotated lattice'](200, 2, 1),
    KINDS['cube faces'](5000, 3, 1),
    KINDS['rotated cube faces'](80, 4, 1),
    KINDS['decimal lattice'](14, 8, 1),
  ];

  it.each([-1, 1, 0x7ff80000])('does not depend on the word %i being left all over the memory', (leftover) => {
    for (const points of inputs) {
      const expected = resultOf(points);
      withEngine(new MemoryBudget(), (engine) => engine.words(engine.kernel.newWords(2 ** 19), 2 ** 19).fill(leftover));
      expect(resultOf(points)).toBe(expected);
    }
  });

  it('is not disturbed by other hulls that its callbacks make', () => {
    const [outer, inner] = [draw('sphere', 40, 3), draw('ball', 60, 4)];
    const expected = resultOf(inner);
    const nested = resultOf(outer, { onStep: () => expect(resultOf(inner)).toBe(expected) });
    expect(nested).toBe(resultOf(outer, { onStep: () => {} }));
  });

  it('is right after one that was cancelled, refused or invalid', () => {
    const points = inputs[2];
    const expected = resultOf(points);
    const cancel = () => {
      throw new Error('Cancelled.');
    };
    for (const [input, options, message] of [
      [points, { onStep: cancel }, 'Cancelled.'],
      [points, { onProgress: cancel }, 'Cancelled.'],
      [draw('sphere', 300, 6), { memoryLimit: 2 ** 20 }, 'memory limit'],
      [Float64Array.from(inputs[1].flat()).with(9000, Number.NaN), { dimension: 3 }, 'Point 3000'],
    ]) {
      expect(() => convexHull(input, options)).toThrow(message);
      expect(resultOf(points)).toBe(expected);
    }
  });
});
