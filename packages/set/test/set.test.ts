import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  append,
  EMPTY,
  END,
  equal,
  equalExcept,
  indexOf,
  insertOrdered,
  intersect,
  prepend,
  remove,
  SetPool,
} from '../src';

const element = fc.integer({ min: 0, max: 30 });
const ascending = (list) => [...new Set(list)].sort((a, b) => a - b);
const holds = (property) => fc.assert(property, { seed: 1 });

it('edits many sets in one small pool as arrays would be edited', () => {
  const edit = fc.tuple(fc.constantFrom('append', 'prepend', 'remove', 'free'), fc.nat(3), element);
  holds(
    fc.property(fc.array(edit, { maxLength: 300, size: 'max' }), (edits) => {
      const pool = new SetPool({ capacity: 1 });
      const sets = [EMPTY, EMPTY, EMPTY, EMPTY];
      const models = [[], [], [], []];
      for (const [name, i, x] of edits) {
        const at = models[i].indexOf(x);
        expect(indexOf(pool, sets[i], x)).toBe(at);
        if (name === 'append') [sets[i], models[i]] = [append(pool, sets[i], x), [...models[i], x]];
        if (name === 'prepend') [sets[i], models[i]] = [prepend(pool, sets[i], x), [x, ...models[i]]];
        if (name === 'remove') {
          expect(remove(pool, sets[i], x)).toBe(at >= 0);
          models[i] = models[i].filter((_, k) => k !== at);
        }
        if (name === 'free' && x < 5) {
          pool.free(sets[i]);
          [sets[i], models[i]] = [EMPTY, []];
        }
      }
      expect(sets.map((set) => pool.toArray(set))).toEqual(models);
      expect(sets.map((set) => pool.words[set + pool.size(set)])).toEqual([END, END, END, END]);
    }),
  );
});

it('keeps ordered sets ascending, and intersects them', () => {
  holds(
    fc.property(fc.array(element), fc.array(element), (xs, ys) => {
      const pool = new SetPool({ capacity: 1 });
      const [a, b] = [xs, ys].map((list) => list.reduce((set, x) => insertOrdered(pool, set, x), EMPTY));
      expect(pool.toArray(a)).toEqual(ascending(xs));
      expect(pool.toArray(intersect(pool, a, b))).toEqual(ascending(xs).filter((x) => ys.includes(x)));
    }),
  );
});

it('compares sets whole, or with one element of each skipped', () => {
  const short = fc.array(fc.nat(1), { maxLength: 3 });
  const skip = fc.integer({ min: -1, max: 3 });
  holds(
    fc.property(short, skip, short, skip, (xs, i, ys, j) => {
      const pool = new SetPool();
      const [a, b] = [pool.create(xs), pool.create(ys)];
      expect(equal(pool, a, b)).toBe(xs.join() === ys.join());
      const [restA, restB] = [xs.filter((_, k) => k !== i), ys.filter((_, k) => k !== j)];
      expect(equalExcept(pool, a, i, b, j)).toBe(restA.join() === restB.join());
    }),
  );
});

it('reuses a freed block for the next set of its size class, and only for that', () => {
  const pool = new SetPool();
  const first = pool.create([1, 2, 3]);
  pool.free(first);
  expect(pool.allocate(40)).not.toBe(first);
  expect(pool.create([4, 5, 6, 7])).toBe(first);
});

it('stays whole when growth is refused', () => {
  const grow = (_words, length) => {
    if (length > 16) throw new Error('no room');
    return new Int32Array(16);
  };
  const pool = new SetPool({ capacity: 16, grow });
  const set = pool.create([1, 2, 3, 4, 5]);
  expect(() => append(pool, set, 6)).toThrow('no room');
  expect(pool.toArray(set)).toEqual([1, 2, 3, 4, 5]);
});

it.each([-1, 0.5, 2 ** 31, Number.NaN])('refuses %s as an element', (x) => {
  expect(() => append(new SetPool(), EMPTY, x)).toThrow(RangeError);
  expect(() => new SetPool().create([x])).toThrow(RangeError);
});
