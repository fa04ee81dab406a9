import { textOutlines } from '@hull/io/internal';
import { describe, expect, it } from 'vitest';
import { table } from './reading';

const RING = '0 0, 4 0, 0 4, 0 0';
const HOLE = '1 1, 2 1, 1 2, 1 1';
const [ring, hole] = [table(RING), table(HOLE)];

describe('the outlines of WKT', () => {
  it.each([
    [`POLYGON ((${RING}),\n(${HOLE}))`, [[ring, hole]]],
    [`SRID=4326;multipolygon(((${RING})), EMPTY, ((${HOLE})))`, [[ring], [hole]]],
    [`TIN (((${RING}))) TRIANGLE ((${HOLE}))`, [[ring], [hole]]],
    [`GEOMETRYCOLLECTION (MULTIPOINT ((1 2)), MULTISURFACE (((${RING}))))`, [[ring]]],
    [`name,shape\nGolden Triangle (north),"POLYGON ((${RING}))"\nWest Point (NY),POINT EMPTY`, [[ring]]],
  ])('have the polygons of %j', (text, polygons) => {
    expect(textOutlines(text)).toEqual({ polygons, lines: [] });
  });

  it.each([
    [`MULTILINESTRING ((${RING}), (${HOLE}))`, [ring, hole]],
    ['LINESTRING ZM (0 0 5 9, \u22121 0 6 9)', [table('0 0 5, -1 0 6')]],
    ['GEOMETRYCOLLECTION M (LINESTRING (0 0 9, 1 0 9))', [table('0 0, 1 0')]],
    ['COMPOUNDCURVE ((0 0, 1 0), (1 0, 1 1))', [table('0 0, 1 0, 1 0, 1 1')]],
  ])('have the lines of %j, with heights and without measures', (text, lines) => {
    expect(textOutlines(text)).toEqual({ polygons: [], lines });
  });

  it.each([
    [`POLYGON ((${RING}))\nCURVEPOLYGON (CIRCULARSTRING (0 0, 2 0, 0 0))`, /Line 2 has an arc/],
    [`# title\nPOLYGON ((${RING})`, /Line 2 has WKT that is cut short/],
    [`POLYGON (${RING})`, /too few parentheses/],
    ['LINESTRING (0 0,\n1)', /Line 2 .* an x and a y/],
    ['LINESTRING (0 zero, 1 1)', /'zero'/],
  ])('are refused for %j', (text, message) => {
    expect(() => textOutlines(text)).toThrow(message);
  });
});

it('finds the outlines of GeoJSON in a sequence of features', () => {
  const geometries = [{ type: 'MultiLineString', coordinates: [hole] }, null, { type: 'Polygon', coordinates: [ring] }];
  const text = geometries.map((geometry) => `\u001e${JSON.stringify({ type: 'Feature', geometry })}\n`).join('');
  expect(textOutlines(text)).toEqual({ polygons: [[ring]], lines: [hole] });
});

it('finds no outlines in rows of numbers', () => {
  for (const text of ['1 0 -4\n', '[[1, 0, -4]]', '# POLYGON ((0 0))\n1 2\n'])
    expect(textOutlines(text)).toBeUndefined();
});
