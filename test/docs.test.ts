import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { anchorOf } from '../scripts/api/reference';
import { filesIn, packagesOf, ROOT } from '../scripts/workspace';

const PAGES = [
  ...[ROOT, join(ROOT, 'examples'), ...packagesOf().map(({ folder }) => folder)].map((folder) =>
    join(folder, 'README.md'),
  ),
  join(ROOT, 'CONTRIBUTING.md'),
  ...filesIn(join(ROOT, 'docs'), /\.md$/),
]
  .filter(existsSync)
  .map((path) => ({ path, name: relative(ROOT, path), text: readFileSync(path, 'utf8') }));

/** Runs code as a module in an empty folder that can import whatever the examples can. */
async function runModule(code: string): Promise<string> {
  const cwd = mkdtempSync(join(tmpdir(), 'hull-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  symlinkSync(join(ROOT, 'examples/node_modules'), join(cwd, 'node_modules'), 'junction');
  writeFileSync(join(cwd, 'block.mjs'), code);
  const env = { ...process.env, FORCE_COLOR: '0' };
  return (await promisify(execFile)(process.execPath, ['block.mjs'], { cwd, env, timeout: 50_000 })).stdout;
}

const squeeze = (text: string) => text.replace(/\s+/g, '');

const withoutBlocks = (text: string) => text.replace(/```.*?```/gs, '');

/** The anchors that a Markdown renderer gives the headings of a page. */
const anchorsOf = (path: string) =>
  Array.from(withoutBlocks(readFileSync(path, 'utf8')).matchAll(/^#+ (.*)/gm), ([, heading]) => anchorOf(heading));

describe.each(PAGES)('$name', ({ path, text }) => {
  for (const { 1: code, index } of text.matchAll(/^ *```(?:js|javascript)\n(.*?)^ *```$/gms)) {
    it(`runs the code at line ${text.slice(0, index).split('\n').length}, which prints what follows each "// =>"`, async () => {
      let output = squeeze(await runModule(code));
      for (const [, promised] of code.matchAll(/\/\/ => (.*)/g)) {
        expect(output).toContain(squeeze(promised));
        output = output.slice(output.indexOf(squeeze(promised)) + squeeze(promised).length);
      }
    });
  }

  it('links only to files and headings that exist', () => {
    const prose = withoutBlocks(text).replace(/`[^`]*`/g, '');
    const broken = [...prose.matchAll(/\]\((?!\w+:)([^)#\s]*)(#[^)\s]+)?\)/g)].filter(([, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
