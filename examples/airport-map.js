// A map of which airport is nearest, over the contiguous United States. Run: node airport-map.js > airports.svg
import { readFileSync } from 'node:fs';
import { voronoi } from '@hull/delaunay';
import { readPoints } from '@hull/io';

const file = new URL('../data/airports.csv', import.meta.resolve('vega-datasets'));
const { coordinates, labels } = readPoints(readFileSync(file), { columns: ['longitude', 'latitude'], labels: 'iata' });

// Distances are measured in the plane, so shrink longitudes to their length at the map's middle latitude.
const SHRINK = Math.cos((37 * Math.PI) / 180);
export const sites = coordinates.map((degrees, i) => (i % 2 === 0 ? degrees * SHRINK : degrees));
export const bounds = { min: [-125 * SHRINK, 24], max: [-66 * SHRINK, 50] };

// Cell i belongs to airport i, and is null for an airport whose region misses the map.
export const cells = voronoi(sites, { dimension: 2, bounds }).cells();

const shapes = cells.filter(Boolean).map(({ site, vertices }) => {
  const corners = Array.from(vertices, (x) => x.toFixed(3)).join(' ');
  return `<polygon points="${corners}" fill="hsl(${(site * 47) % 360} 55% 80%)"><title>${labels[site]}</title></polygon>`;
});
const [[left, bottom], [right, top]] = [bounds.min, bounds.max];

export const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${left} ${-top} ${right - left} ${top - bottom}">
<g transform="scale(1 -1)" stroke="white" stroke-width="0.02">\n${shapes.join('\n')}\n</g></svg>`;

console.log(svg);
