import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { anchorOf } from '../scripts/api/reference';
import { filesIn, packagesOf, ROOT } from '../scripts/workspace';
import { runBlock } from './printed';
import { typeErrorsOf } from './type-errors';

const FOLDERS = new Set([ROOT, join(ROOT, 'examples'), ...packagesOf().map(({ folder }) => folder)]);
const MANUAL = filesIn(join(ROOT, 'docs'), /\.md$/);
const PAGES = [...Array.from(FOLDERS, (folder) => join(folder, 'README.md')), join(ROOT, 'CONTRIBUTING.md'), ...MANUAL]
  .filter(existsSync)
  .map((path) => ({ path, name: relative(ROOT, path), text: readFileSync(path, 'utf8') }));

/** The `js` blocks of a page, each with the line on which it starts. */
const blocksOf = (text: string) =>
  Array.from(text.matchAll(/^ *```(?:js|javascript)\n(.*?)^ *```$/gms), ({ 1: code, index }) => ({
    code,
    line: text.slice(0, index).split('\n').length,
  }));

const withoutBlocks = (text: string) => text.replace(/```.*?```/gs, '');

/** The anchors that a Markdown renderer gives the headings of a page. */
const anchorsOf = (path: string) =>
  Array.from(withoutBlocks(readFileSync(path, 'utf8')).matchAll(/^#+ (.*)/gm), ([, heading]) => anchorOf(heading));

describe.each(PAGES)('$name', ({ path, text }) => {
  for (const { code, line } of blocksOf(text)) {
    it.concurrent(`runs the code at line ${line}, which prints what follows each "// =>"`, async ({ expect }) => {
      const { promised, printed } = await runBlock(code);
      expect(printed).toEqual(promised);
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

it('the code in the pages passes strict type checks, which would catch a missing check for null', () => {
  const blocks = PAGES.flatMap(({ name, text }) =>
    blocksOf(text).map(({ code, line }) => ({ name: `${name}:${line}`, code })),
  );
  const faulty = { name: 'faulty', code: "import { voronoi } from '@hull/delaunay'; voronoi([[0]]).cell(0).site;" };
  expect(typeErrorsOf([...blocks, faulty])).toEqual(["faulty: Object is possibly 'null'."]);
});

it('the README links to every page of the manual', () => {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  const pages = MANUAL.map((path) => relative(ROOT, path).replaceAll('\\', '/'));
  expect(pages.filter((page) => !readme.includes(`](${page})`))).toEqual([]);
});

it('a promised output is not met by another sign, more digits, other spacing or another call', async () => {
  const { promised, printed } = await runBlock(`
    console.log(-1); // => 1
    console.log(12); // => 1
    console.log(1, 2); // => 12
    console.log(3); // => 4
    console.log(4);
    for (const x of [5, 6]) console.log([x]); // => [5] [6]
  `);
  expect(printed.map((text, i) => text === promised[i])).toEqual([false, false, false, false, true]);
});
