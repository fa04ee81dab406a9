import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { faultsOf } from '../scripts/api/faults';
import { apiFiles } from '../scripts/api/files';
import { ROOT } from '../scripts/workspace';

let files: ReturnType<typeof apiFiles>;
beforeAll(() => {
  files = apiFiles();
}, 180_000);

it('keeps each public API as its committed report and the reference describe it', () => {
  for (const [path, text] of files) {
    const advice = `${relative(ROOT, path)} is out of date. If the change is meant, run \`pnpm api\``;
    expect.soft(text, advice).toBe(readFileSync(path, 'utf8'));
  }
});

it('documents every public member, and exports every type that one names', () => {
  const reports = files.filter(([path]) => path.endsWith('api-report.md'));
  expect(reports).not.toEqual([]);
  expect(reports.flatMap(([path, text]) => faultsOf(text).map((fault) => `${relative(ROOT, path)}: ${fault}`))).toEqual(
    [],
  );
});

it('finds each kind of fault in a report, and none in a renamed export', () => {
  const report = [
    "import { Budget } from '@hull/geom/internal';",
    'interface Hidden {',
    '    // (undocumented)',
    '    size: number;',
    '}',
    'function orientation_2(): number;',
    'export { orientation_2 as orientation }',
  ];
  expect(faultsOf(report.join('\n'))).toEqual([
    '`size: number;` has no doc comment.',
    'Hidden is named by an export, but is not exported.',
    '{ Budget } comes from a private entry point.',
  ]);
});
