import { generatePoints, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { sandbox, table } from './run';

const { hull, json, output } = sandbox();

function turn([a, b, ...rest]: number[], angle: number): number[] {
  return [...rest, a * Math.cos(angle) - b * Math.sin(angle), a * Math.sin(angle) + b * Math.cos(angle)];
}
const lattice = toRows(generatePoints('lattice', 64, 3), 3);
const box = lattice.map((point) => turn(turn(point, 0.7), 0.4));
const properties = ['x', 'y', 'z'].map((axis) => `property float ${axis}\n`).join('');
const singles = `ply\nformat ascii 1.0\nelement vertex 64\n${properties}end_header\n${table(box.map((point) => point.map(Math.fround)))}`;

describe('hull --tolerance', () => {
  it.each(['auto', '1e-9'])('%s gives a turned box its corners, and is in the summary', (tolerance) => {
    expect(output(`--tolerance ${tolerance} --faces`, table(box))).toMatch(/vertices +8\n.*faces +6\n.*tolerance +\d/s);
  });

  it('auto, and the default of --faces, follow the number type of the file', () => {
    const { vertices, tolerance } = json('--tolerance auto', singles);
    expect([vertices.length, tolerance > 1e-7]).toEqual([8, true]);
    expect(json('--faces', singles).faces).toHaveLength(6);
  });

  it('is named in the summary of an exact hull with parts thinner than round-off, and only there', () => {
    for (const input of [table(box), singles]) expect(output('', input)).toMatch(/thinner than .* --tolerance auto/);
    expect(output('', table(lattice)) + output('--tolerance auto', table(box))).not.toMatch(/thinner/);
  });

  it('lets hull box measure a rounded plane as flat', () => {
    const plane = table(lattice.map(([x, y]) => turn(turn([x, y, 0], 0.7), 0.4)));
    expect([json('box', plane).rank, json('box --tolerance auto', plane).rank]).toEqual([3, 2]);
  });

  it('refuses what is no distance', () => {
    const { status, stderr } = hull('--tolerance=-1', table(box));
    expect([status, stderr]).toEqual([2, expect.stringMatching(/--tolerance must be a number of at least 0, or auto/)]);
  });
});

describe('an approximate hull', () => {
  const plate = '0 0 0\n0 0 1\n0 100 0\n0 100 1\n100 0 0\n100 0 1\n100 100 0\n100 100 1\n';

  it('has the true distance of the furthest point in its summary', () => {
    expect(output('--approximate 2', plate)).toMatch(/furthest outside +70\.7/);
  });

  it('tells it on standard error when the format has no place for it', () => {
    expect(hull('--max-vertices 4 -f obj', plate).stderr).toMatch(/furthest point is 70\.7\d* outside/);
  });
});
