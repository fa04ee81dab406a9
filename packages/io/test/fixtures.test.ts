import { readFileSync } from 'node:fs';
import { convexHull, intersectHalfspaces } from '@hull/core';
import { type ReadOptions, readPoints } from '@hull/io';
import { describe, expect, it } from 'vitest';
import { faultOf, rows, table } from './reading';
import { bytes } from './writing';

const content = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const read = (name: string, options?: ReadOptions) => readPoints(content(name), { fileName: name, ...options });

describe('a file that is easy to misread', () => {
  it.each<[name: string, count: number, dimension: number, volume?: number, warning?: RegExp]>([
    ['square.ext', 4, 2, 1],
    ['tet.node', 5, 3, 6.5625],
    ['mol-Z.xyz', 5, 3, 6.5625, /Took columns 2, 3, 4 and left out 1/],
    ['frames.xyz', 4, 3, 1 / 6, /first frame.*line 7/],
    ['off-nokeyword.off', 4, 3, 1 / 6],
    ['stl-oneline.stl', 6, 3, 1 / 6],
    ['off-free.off', 4, 3, 1 / 6],
    ['off-braces.off', 4, 3, 1 / 6],
    ['own.oogl', 4, 3, 1 / 6],
    ['cont.obj', 4, 3, 1 / 6],
    ['ply-bare-line.ply', 4, 3, 1 / 6],
    ['ply-noxyz.ply', 4, 3, 1 / 6],
    ['a.vtk', 6, 3],
    ['asc.pcd', 5, 3, 6.5625],
    ['ditto.tsv', 5, 2, 9],
    ['paraview2.csv', 5, 3, 6.5625, /Took columns Points_0, Points_1, Points_2/],
    ['wkt2.csv', 3, 2, 5, /column WKT/],
    ['poly.wkt', 5, 2, 550],
    ['gj-null.geojson', 3, 2, 0.5, /1 feature without a position/],
    ['opencv.npy', 40, 2],
    ['rec-name.npy', 40, 3],
    ['rec-aligned.npy', 40, 3, undefined, /left out i\./],
    ['fenced.json', 6, 3],
  ])('is read right: %s', (name, count, dimension, volume, warning) => {
    // Only an OFF without keyword or faces needs its name.
    for (const fileName of name === 'off-nokeyword.off' ? [name] : [name, undefined]) {
      const data = read(name, { fileName });
      expect([data.coordinates.length / data.dimension, data.dimension]).toEqual([count, dimension]);
      expect(data.warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
      if (volume) expect(convexHull(data.coordinates, { dimension }).volume).toBeCloseTo(volume, 12);
    }
  });

  it("gives cdd's inequalities as halfspaces", () => {
    expect(intersectHalfspaces(read('sq.ine').coordinates, { dimension: 2 }).volume).toBe(6);
  });

  it('has its columns chosen as a person would choose them', () => {
    expect(read('lat1.csv').columns).toEqual(['lon1', 'lat1']);
    expect(rows(content('hemi2.csv'))).toEqual(table('-0.12 51.5, 2.3 48.8, 18.4 -33.9'));
    expect(read('easting.csv').columns).toEqual(['Easting', 'Northing', 'Elevation']);
  });

  it('keeps labels that the first feature lacks', () => {
    expect(read('gj-latelabel.geojson', { labels: 'name' }).labels).toEqual(['', 'B', 'C']);
    expect(read('gj-latelabel.geojson').labels).toEqual(['', 'B', 'C']);
    expect(faultOf(() => read('gj-latelabel.geojson', { labels: 'town' }))).toMatch(/No feature has .*'town'/);
  });

  it('is refused by name where only the command reads it', () => {
    expect(faultOf(() => read('a.kml'))).toMatch(/KML/);
    expect(faultOf(() => read('three.gltf'))).toMatch(/glTF/);
    expect(faultOf(() => read('bad.csv'))).toMatch(/Line 3 has 'a' in column y/);
  });

  it('gets a warning when single precision spoils it, and not otherwise', () => {
    const warningsOf = (name: string) => {
      const warnings: string[] = [];
      const hull = convexHull(read(name).coordinates, { dimension: 3 });
      bytes(hull, 'stl', { binary: true, onWarning: (warning) => warnings.push(warning) });
      return warnings;
    };
    expect(warningsOf('utm.xyz')).toEqual([expect.stringMatching(/up to 0.2 along y, in a shape 0.19 across/)]);
    expect(warningsOf('fenced.json')).toEqual([]);
  });
});
