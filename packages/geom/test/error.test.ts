import { expect, it, vi } from 'vitest';

async function freshCopy() {
  vi.resetModules();
  return (await import('../src/guard/error')).HullError;
}

it('knows the errors of another copy of the package as its own', async () => {
  const [First, Second] = [await freshCopy(), await freshCopy()];
  expect(First).not.toBe(Second);
  expect(new First('PARSE_ERROR', 'Line 3') instanceof Second).toBe(true);
  expect(new Second('PARSE_ERROR', 'Line 3') instanceof First).toBe(true);
});

it('takes nothing else for a HullError', async () => {
  const HullError = await freshCopy();
  const lookalike = Object.assign(new Error('Line 3'), { name: 'HullError', code: 'PARSE_ERROR' });
  expect([lookalike, {}, null, undefined, 'HullError'].filter((value) => value instanceof HullError)).toEqual([]);
});

it('keeps the usual test for a subclass', async () => {
  const [First, Second] = [await freshCopy(), await freshCopy()];
  class Special extends First {}
  expect(new Special('INVALID_INPUT', '') instanceof Special).toBe(true);
  expect(new Special('INVALID_INPUT', '') instanceof Second).toBe(true);
  expect(new First('INVALID_INPUT', '') instanceof Special).toBe(false);
});
