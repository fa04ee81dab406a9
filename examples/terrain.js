// Rebuilds the volcano Maunga Whau from a survey of scattered heights and a breakline along the rim of its crater.
// Run: node terrain.js [volcano.obj]
import { readFileSync, writeFileSync } from 'node:fs';
import { delaunay, valuesAtPoints } from '@hull/delaunay';
import { writeObj } from '@hull/io';

const file = new URL('../data/volcano.json', import.meta.resolve('vega-datasets'));
/** @type {{ width: number, height: number, values: number[] }} */
const { width, height, values } = JSON.parse(readFileSync(file, 'utf8'));
export const grid = values.map((z, i) => ({ place: [10 * (i % width), 10 * Math.floor(i / width)], z }));

// The rim is the highest place in each of eight directions from the bottom of the crater.
const [column, row] = [29, 27];
export const rim = Array.from({ length: 8 }, (_, k) => {
  const [dx, dy] = [Math.cos((k * Math.PI) / 4), Math.sin((k * Math.PI) / 4)];
  const ray = Array.from(
    { length: 12 },
    (_, step) => grid[Math.round(row + step * dy) * width + Math.round(column + step * dx)],
  );
  return ray.reduce((highest, spot) => (spot.z > highest.z ? spot : highest));
});

// The survey has the rim, one place in thirteen, and the four corners so that its triangles cover the whole grid.
const corners = [0, width - 1, width * (height - 1), width * height - 1];
export const survey = [...rim, ...grid.filter((_, i) => i % 13 === 0 || corners.includes(i))];

// With the rim among its edges, no triangle cuts through the crest.
const edges = rim.map((_, k) => [k, (k + 1) % rim.length]);
const mesh = delaunay(survey, { accessor: ({ place }) => place, edges });
const heights = valuesAtPoints(
  mesh,
  survey.map(({ z }) => z),
);
/** @param {number[]} place */
export const heightAt = (place) => mesh.interpolate(heights, place);

export const meanError = grid.reduce((sum, { place, z }) => sum + Math.abs(heightAt(place) - z), 0) / grid.length;
export const obj = [...writeObj(mesh, { heights })].join('');

console.log(`${survey.length} heights in ${mesh.simplexCount} triangles stand for ${grid.length}.`);
console.log(`They are off by ${meanError.toFixed(2)} m on average.`);
if (process.argv[2]?.endsWith('.obj')) writeFileSync(process.argv[2], obj);
