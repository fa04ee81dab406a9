import { convexHull, intersectHalfspaces } from '@hull/core';
import { alphaShape, delaunay, voronoi } from '@hull/delaunay';
import type { WritableResult } from '@hull/io';
import { booleanClockwise } from '@turf/boolean-clockwise';
import { booleanValid } from '@turf/boolean-valid';
import { describe, expect, it } from 'vitest';
import { rows, table } from './reading';
import { cube, cubeRows, text } from './writing';

const SITES = table('0 0, 1 0, 0 1, 1 1, 0.4 0.3');
const grid = Array.from({ length: 36 }, (_, i) => [i % 6, Math.floor(i / 6)]);
/** A square with a hole, and a triangle far from it. */
const ISLANDS = [
  ...grid.filter(([x, y]) => Math.max(Math.abs(x - 2.5), Math.abs(y - 2.5)) > 1),
  ...table('20 0, 21 0, 20 1'),
];

const areaOf = (ring: number[][]) =>
  ring.reduce(
    (sum, [x, y], k) => sum + (x * ring[(k + 1) % ring.length][1] - y * ring[(k + 1) % ring.length][0]) / 2,
    0,
  );

describe('GeoJSON', () => {
  it.each<[string, () => WritableResult, number]>([
    ['a hull', () => cube(2), 1],
    ['a triangulation', () => delaunay(SITES), 1],
    ['Voronoi cells', () => voronoi(SITES, { bounds: { min: [-1, -1], max: [2, 2] } }), 9],
    ['an alpha shape', () => alphaShape(ISLANDS, { radius: 0.8 }), 18.5],
    ['a polyhedron', () => intersectHalfspaces(cubeRows(2)), 1],
  ])('of %s is valid for Turf, with closed rings that wind as RFC 7946 asks', (_, make, area) => {
    let total = 0;
    for (const { geometry } of JSON.parse(text(make(), 'geojson')).features) {
      for (const coordinates of geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates) {
        expect(booleanValid({ type: 'Polygon', coordinates })).toBe(true);
        for (const [number, ring] of coordinates.entries()) {
          expect([ring.at(-1), booleanClockwise(ring)]).toEqual([ring[0], number > 0]);
          total += areaOf(ring);
        }
      }
    }
    expect(total).toBeCloseTo(area, 9);
  });

  it('has a flat hull as a line or a point', () => {
    const geometryOf = (points: string) => JSON.parse(text(convexHull(table(points)), 'geojson')).features[0].geometry;
    expect(geometryOf('0 0, 1 1, 2 2')).toEqual({ type: 'LineString', coordinates: table('0 0, 2 2') });
    expect(geometryOf('0.1 1e-7')).toEqual({ type: 'Point', coordinates: [0.1, 1e-7] });
    expect(rows(text(convexHull([]), 'geojson'))).toEqual([]);
  });
});

/** The share of a picture that its paths cover, found by testing a grid of pixels; NaN if any overlap. */
function coverage(svg: string) {
  const [width, height] = /viewBox="0 0 (\S+) (\S+)"/.exec(svg)?.slice(1).map(Number) ?? [];
  const rings = [...svg.matchAll(/M([^Z]*)Z/g)].map(([, path]) => table(path.replaceAll('L', ',')));
  const holds = (ring: number[][], point: number[]) =>
    new Set(
      ring.map((from, k) => Math.sign(Math.round(areaOf([from, ring[(k + 1) % ring.length], point])))).filter(Boolean),
    ).size === 1;
  const counts = grid.map(
    ([x, y]) => rings.filter((ring) => holds(ring, [((x + 0.37) / 6) * width, ((y + 0.58) / 6) * height])).length,
  );
  return Math.max(...counts) > 1 ? Number.NaN : counts.filter(Boolean).length / counts.length;
}

describe('SVG', () => {
  it.each([
    ['scattered sites', SITES],
    ['sites on a line', table('0 0, 1 1, 3 3')],
    ['sites nearly on a line', table('0 0, 1 1.000000001, 3 3')],
    ['one site', table('5 5')],
    ['map coordinates', SITES.map(([x, y]) => [5e8 + x, 4e9 + y])],
  ])('is filled once by the open Voronoi cells of %s', (_, sites) => {
    expect(coverage(text(voronoi(sites), 'svg'))).toBe(1);
  });

  it.each([
    ['a half-plane', '1 0 0', 0.5],
    ['a quadrant', '1 0 0, 0 1 0', 0.25],
    ['the other quadrant', '-1 0 0, 0 -1 0', 0.25],
  ])('draws %s to the edge', (_, halfspaces, share) => {
    expect(coverage(text(intersectHalfspaces(table(halfspaces)), 'svg'))).toBe(share);
  });

  it('has y up', () => {
    const [low, high] = text(convexHull(table('0 0, 0 1')), 'svg').matchAll(/cy="(.*?)"/g);
    expect(Number(low[1])).toBeGreaterThan(Number(high[1]));
  });

  it('keeps labels as text', () => {
    const svg = text(cube(2), 'svg', { labels: { 1: '</title><script>&\0' } });
    expect(svg).toContain('<title>&#60;/title&#62;&#60;script&#62;&#38;\ufffd</title>');
  });
});
