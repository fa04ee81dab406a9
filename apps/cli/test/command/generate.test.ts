import { readFileSync } from 'node:fs';
import { generatePoints } from '@hull/geom/internal';
import { readPoints } from '@hull/io';
import { expect, it } from 'vitest';
import { has, lines, sandbox } from './run';

const { json, output, path, shell } = sandbox();

it.each([
  ['a.txt', 'cube', 2, 5],
  ['b.txt', 'lattice', 9, 2],
  ['c.txt', 'lattice', 4, 1],
  ['d.xyz', 'gaussian', 50, 3],
  ['e.csv', 'sphere', 50, 4],
  ['f.npy', 'inscribed', 9000, 3],
] as const)('writes %s so that it reads back as the same %s points', (file, name, count, dimension) => {
  output(`generate ${name} -n ${count} -d ${dimension} --seed 7 -o ${file}`);
  const points = readPoints(readFileSync(path(file)));
  expect([points.dimension, points.warnings]).toEqual([dimension, []]);
  expect(points.coordinates).toEqual(generatePoints(name, count, dimension, 7));
});

it.skipIf(!has('qconvex'))('writes points that qconvex reads', () => {
  output('generate ball -n 200 -o ball.txt');
  expect(lines(shell('qconvex Fx < ball.txt').stdout).slice(1).map(Number)).toEqual(json('ball.txt').vertices);
});
