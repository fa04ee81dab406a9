import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readArguments } from '../src/bench/arguments';
import { withResult, withSetting } from '../src/bench/page';
import { RowResult } from '../src/bench/row';
import { readMarked, readTable, replaceMarked } from '../src/markdown';
import { SECTIONS } from '../src/workloads/sections';

const chosen = (...args: string[]) => readArguments(args).selection.flatMap(({ rows }) => rows.map(({ name }) => name));

it('gives every section and row a name of its own', () => {
  const names = SECTIONS.flatMap(({ name, rows }) => [name, ...rows.map((row) => row.name)]);
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});

it('runs the long rows and the sweep only when they are named', () => {
  expect(chosen()).toEqual(expect.arrayContaining(['bunny', 'phase-7', 'builder-rounds', 'cold']));
  expect(chosen().filter((name) => /^(sweep|threads)/.test(name))).toEqual([]);
  expect(chosen('long')).toContain('threads');
  expect(chosen('sweep')).toHaveLength(3 * 7 * 9);
  expect(chosen('sweep-*-thin-4d')).toEqual(['hull', 'delaunay', 'halfspaces'].map((job) => `sweep-${job}-thin-4d`));
});

it.each([
  ['spear', /no row or section 'spear'/],
  ['--peers qhul', /no peer 'qhul'/],
  ['--scale 0', /positive number/],
  ['--write --scale 0.1', /at full size/],
])('refuses %s', (args, message) => {
  expect(() => readArguments(args.split(' '))).toThrow(message);
});

it('finds a place in docs/performance.md for every section that is written', () => {
  const page = readFileSync(new URL('../../../docs/performance.md', import.meta.url), 'utf8');
  const written = SECTIONS.filter((section) => !section.terminalOnly).map(({ name }) => name);
  expect(page.match(/[\w-]+(?=:start -->)/g)).toEqual(['setting', ...written]);
});

it('writes a row with its notes but not its floors, and keeps the other rows in order', () => {
  const [hulls] = SECTIONS;
  const [bunny, dragon] = hulls.rows;
  const write = (page, row, cells, ...notes) => {
    const result = Object.assign(new RowResult(row), { cells, notes });
    result.judge('a floor', false);
    return withResult(page, hulls, result);
  };
  let page = 'before\n<!-- hulls:start -->\n<!-- hulls:end -->\nafter';
  page = write(page, dragon, { Warm: '2', CGAL: '4 (2×) †' }, 'kept');
  page = write(page, bunny, { Warm: '9', 'three.js': 'failed' }, 'outdated');
  page = write(page, bunny, { Warm: '1', Qhull: '3 (3×)' });
  expect(readTable(page)).toEqual([
    { Row: '`bunny`', Input: bunny.title, Warm: '1', Qhull: '3 (3×)' },
    { Row: '`dragon`', Input: dragon.title, Warm: '2', CGAL: '4 (2×) †' },
  ]);
  expect(page).toMatch(/^before\n.*\|\n\n- `dragon`: kept\n\n<!-- hulls:end -->\nafter$/s);
  expect(page).not.toMatch(/floor|outdated|three/);
});

it('keeps the versions of peers that did not run this time', () => {
  const page = withSetting('<!-- setting:start --><!-- setting:end -->', { Node: '20', CGAL: '5' });
  expect(readTable(withSetting(page, { Node: '22' }))).toEqual([
    { Part: 'Node', Version: '22' },
    { Part: 'CGAL', Version: '5' },
  ]);
});

it('rewrites only the marked part of a page', () => {
  expect(replaceMarked('a\n<!-- x:start -->old<!-- x:end -->\nb', 'x', 'new')).toBe(
    'a\n<!-- x:start -->\n\nnew\n\n<!-- x:end -->\nb',
  );
  expect(() => readMarked('a', 'x')).toThrow(/lacks the marks/);
});
