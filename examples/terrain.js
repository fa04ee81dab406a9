// Rebuilds the volcano Maunga Whau from a survey of scattered heights, by linear interpolation over triangles.
import { readFileSync } from 'node:fs';
import { delaunay } from '@hull/delaunay';

const file = new URL('../data/volcano.json', import.meta.resolve('vega-datasets'));
const { width, height, values } = JSON.parse(readFileSync(file, 'utf8'));
export const grid = values.map((z, i) => ({ place: [10 * (i % width), 10 * Math.floor(i / width)], z }));

// The survey has one place in thirteen, and the four corners so that its triangles cover the whole grid.
const corners = [0, width - 1, width * (height - 1), width * height - 1];
export const survey = grid.filter((_, i) => i % 13 === 0 || corners.includes(i));

const triangulation = delaunay(survey.map(({ place }) => place));
const heights = survey.map(({ z }) => z);
export const heightAt = (place) => triangulation.interpolate(heights, place);

export const meanError = grid.reduce((sum, { place, z }) => sum + Math.abs(heightAt(place) - z), 0) / grid.length;

console.log(`${survey.length} heights in ${triangulation.simplexCount} triangles stand for ${grid.length}.`);
console.log(`They are off by ${meanError.toFixed(2)} m on average.`);
