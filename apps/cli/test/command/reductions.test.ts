import { delaunay } from '@hull/delaunay';
import { generatePoints, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { lines, sandbox, table } from './run';

const { hull, json, output, write } = sandbox();
const sites = toRows(generatePoints('ball', 30, 2), 2);
const weights = sites.map((_, i) => (i % 5) / 10);
const plain = (result: object) => JSON.parse(JSON.stringify(result));
const square = table([
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2],
]);
const areas = ({ cells }) => cells.map((cell) => cell.volume);

describe('hull delaunay', () => {
  it('gives the nearest-site and the furthest-site triangulation', () => {
    expect(json('delaunay', table(sites))).toEqual(plain(delaunay(sites)));
    expect(json('delaunay --furthest', table(sites))).toEqual(plain(delaunay(sites, { furthest: true })));
  });

  it.each([
    ['', '--weights 1'],
    ['w x y\n', '--weights w'],
    ['Mass a b\n', '--weights mass'],
    ['m a b\n', '--weights 1'],
    ['z x y\n', '--weights z'],
    ['m a b\n', '--weights m --columns a,b'],
  ])('takes weights out of the coordinates: header %j, %s', (header, flags) => {
    const input = header + table(sites.map((site, i) => [weights[i], ...site]));
    const { stdout, stderr } = hull(`delaunay ${flags} -f json`, input);
    expect(stderr).toMatch(/^hull: standard input: Took columns \w, \w, with weights from \w+\.\n$/);
    expect(JSON.parse(stdout)).toEqual(plain(delaunay(sites, { weights })));
  });

  it('refuses weights that leave no coordinate', () => {
    const { status, stderr } = hull('delaunay --weights w', 'w\n1.5\n2.5\n');
    expect([status, stderr]).toEqual([1, expect.stringContaining('No column is left')]);
  });
});

describe('hull voronoi', () => {
  it('clips to bounds, to halfspaces, and to both', () => {
    write('left.txt', 'x,y,b\n1,0,-2\n');
    write('box.txt', '1 0 -2\n-1 0 0\n0 1 -2\n0 -1 0\n');
    expect(areas(json('voronoi --bounds -1,-1,4,3', square))).toEqual([4, 6, 6, 4]);
    expect(areas(json('voronoi --clip box.txt', square))).toEqual([1, 1, 1, 1]);
    expect(areas(json('voronoi --bounds -1,-1,4,3 --clip left.txt', square))).toEqual([4, 2, 2, 4]);
  });

  it('moves walls by the weights, and keeps labels', () => {
    const rows = lines(output('voronoi --weights w --bounds 0,0,4,1 -f csv', 'name,x,y,w\nA,1,0,2\nB,3,0,0\n'));
    expect(rows.slice(1).map((row) => row.split(',').slice(0, 6).join())).toEqual([
      '0,A,1,0,true,2.5',
      '1,B,3,0,true,1.5',
    ]);
  });

  it('names the flag that is missing or does not fit the points', () => {
    write('solid.txt', '1 0 0 -2\n');
    expect(hull('voronoi -f geojson', square)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('with --bounds'),
    });
    expect(hull('voronoi --bounds 0,0,1', square)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--bounds has 3'),
    });
    expect(hull('voronoi --clip solid.txt', square)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--clip have 4'),
    });
  });
});

describe('hull alpha', () => {
  it('keeps the simplices up to the radius', () => {
    const input = `${square}12 1\n`;
    expect(['1', '1.5', 'infinity'].map((radius) => json(`alpha --radius ${radius}`, input).volume)).toEqual([
      0, 4, 14,
    ]);
  });
});

describe('hull halfspace', () => {
  const triangle = 'x,y,b\n-1,0,0\n0,-1,0\n1,2,-4\n1,0,-9\n';

  it('takes every column, whatever its name', () => {
    expect(json('halfspace', triangle)).toMatchObject({ status: 'bounded', active: [0, 1, 2], volume: 4 });
  });

  it('maximizes a direction, or says that nothing does', () => {
    expect(json('halfspace --maximize -1,3', triangle).optimum).toEqual({ status: 'optimal', value: 6, point: [0, 2] });
    expect(output('halfspace --maximize 1,1', triangle)).toMatch(/status +optimal\n +value +4\n +point +4, 0\n$/);
    expect(output('halfspace --maximize 1,0', '-1 0 0\n0 1 -1\n0 -1 0\n')).toMatch(/status +unbounded\n +ray +1, 0\n$/);
    expect(json('halfspace --maximize 1,0', '1 0 1\n-1 0 1\n').optimum.status).toBe('empty');
  });
});

it.each(['delaunay --weights 3', 'voronoi --bounds 0,0,1,1', 'alpha -r 1', 'halfspace'])(
  'hull %s answers for no input',
  (command) => {
    expect(output(command)).toMatch(/ of 0 (points|halfspaces)/);
  },
);
