import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newcomerEnvironment, run } from './shell';

/** The corners of a 2 × 3 × 4 box, after one point inside it. */
const BOX = 'x,y,z\n1,1,1\n0,0,0\n2,0,0\n0,3,0\n2,3,0\n0,0,4\n2,0,4\n0,3,4\n2,3,4\n';
const CORNERS = [1, 2, 3, 4, 5, 6, 7, 8];

const LIBRARY_JOB = `
  import { readFileSync } from 'node:fs';
  import { convexHull } from '@hull/core';
  import { delaunay } from '@hull/delaunay';
  import { readPoints } from '@hull/io';
  import { qconvex, rbox } from '@hull/qhull';
  const { coordinates, dimension } = readPoints(readFileSync('box.csv'));
  const { vertices } = convexHull(coordinates, { dimension });
  const cubeFacets = parseInt(qconvex(rbox('c'), 'i'));
  console.log(JSON.stringify([[...vertices], delaunay(coordinates, { dimension }).simplexCount, cubeFacets]));
`;

/** Checks the `hull` command that is installed in a project, with the parts that it loads only on demand. */
export async function checkCommand(project: string): Promise<void> {
  writeFileSync(join(project, 'box.csv'), BOX);
  const hull = (...words: string[]): Promise<string> =>
    run(project, [join(project, 'node_modules/.bin/hull'), ...words], newcomerEnvironment());

  const { vertices, volume } = JSON.parse(await hull('box.csv', '--format', 'json'));
  assert.deepEqual(vertices, CORNERS);
  assert.ok(Math.abs(volume - 24) < 1e-9, `The box's volume is ${volume}.`);
  assert.equal(JSON.parse(await hull('delaunay', 'box.csv', '--format', 'json')).simplices.length, 12);
  assert.match(await hull('rbox', 'c', 'D2'), /^2\b.*\n4\n/);
  await hull('view', 'box.csv', '-o', 'box.html');
  assert.match(readFileSync(join(project, 'box.html'), 'utf8'), /id="hull-data"[^>]*>\{.*box\.csv/);
}

/** Checks the libraries that are installed in a project, from a file to a hull and a triangulation, and one of Qhull's programs. */
export async function checkLibraries(project: string): Promise<void> {
  writeFileSync(join(project, 'box.csv'), BOX);
  const output = await run(project, ['node', '--input-type=module', '--eval', LIBRARY_JOB], newcomerEnvironment());
  assert.deepEqual(JSON.parse(output), [CORNERS, 12, 6]);
}
