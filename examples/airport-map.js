// A map of which airport is nearest, over the contiguous United States. Run: node airport-map.js > airports.svg
import { readFileSync } from 'node:fs';
import { clipCells, drawPath, voronoi } from '@hull/delaunay';
import { readPoints } from '@hull/io';
import { merge } from 'topojson-client';

/** @param {string} name */
const dataset = (name) => readFileSync(new URL(`../data/${name}`, import.meta.resolve('vega-datasets')));
const { coordinates, labels } = readPoints(dataset('airports.csv'), {
  columns: ['longitude', 'latitude'],
  labels: 'iata',
});
const map = JSON.parse(dataset('us-10m.json').toString());

// Distances are measured in the plane, so shrink longitudes to their length at the map's middle latitude.
const SHRINK = Math.cos((37 * Math.PI) / 180);
export const sites = coordinates.map((degrees, i) => (i % 2 === 0 ? degrees * SHRINK : degrees));

// The states are numbered by their FIPS codes: 2 is Alaska, 15 is Hawaii, and the territories follow 56.
/** @param {{ id: number }} state */
const isContiguous = ({ id }) => id !== 2 && id !== 15 && id <= 56;
const states = map.objects.states.geometries.filter(isContiguous);
export const land = merge(map, states).coordinates.map((rings) =>
  rings.map((ring) => ring.map(([x, y]) => [x * SHRINK, y])),
);

// Cell i belongs to airport i. It may be in several pieces, and is null for an airport whose region misses the land.
export const cells = clipCells(voronoi(sites, { dimension: 2 }), land);

const shapes = cells.flatMap((cell) => {
  if (!cell) return [];
  const color = `hsl(${(cell.site * 47) % 360} 55% 80%)`;
  return `<path d="${drawPath(cell)}" fill="${color}"><title>${labels?.[cell.site]}</title></path>`;
});

export const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${-125 * SHRINK} -50 ${59 * SHRINK} 26">
<g transform="scale(1 -1)" stroke="white" stroke-width="0.02">\n${shapes.join('\n')}\n</g></svg>`;

console.log(svg);
