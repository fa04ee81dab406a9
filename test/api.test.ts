import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { expect, it } from 'vitest';
import { apiFiles } from '../scripts/api/files';
import { ROOT } from '../scripts/workspace';

it('keeps each public API as its committed report and the reference describe it', () => {
  for (const [path, text] of apiFiles()) {
    const advice = `${relative(ROOT, path)} is out of date. If the change is meant, run \`pnpm api\``;
    expect.soft(text, advice).toBe(readFileSync(path, 'utf8'));
  }
}, 180_000);
