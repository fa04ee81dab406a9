import { describe, expect, test } from 'vitest';
import { lines, sandbox } from './run';

const { hull, output, json, write } = sandbox();
write('strait.csv', 'lng,lat\n178,50\n-178,50\n-178,54\n178,54\n179.5,52\n');
write('atoms.csv', 'x,y,z,w\n0,0,0,0\n1,1,1,0.5\n');

describe('--sphere', () => {
  test.each(['convex', 'delaunay', 'voronoi'])(
    'is named by hull %s when places straddle the antimeridian',
    (command) => {
      expect(hull(`${command} strait.csv`).stderr).toMatch(/antimeridian.*--sphere/);
      expect(hull(`${command} strait.csv --sphere`).stderr).not.toMatch(/antimeridian/);
    },
  );

  test('is not named by a command that lacks it', () => {
    expect(hull('alpha strait.csv').stderr).toMatch(/antimeridian.*Add 360 to the negative longitudes/);
  });

  test('is not named for other numbers, or for places that span less than half the world', () => {
    expect(hull('', 'x,y\n178,50\n-178,50\n0,0\n').stderr).not.toMatch(/sphere/);
    expect(hull('', 'lon,lat\n80,50\n-80,50\n0,0\n').stderr).not.toMatch(/sphere/);
  });

  test('gives the hull, the triangles and the cells of a patch', () => {
    const side = (4 * Math.PI) / 180;
    const area = expect.closeTo(side * side * Math.cos((52 * Math.PI) / 180), 5);
    expect(json('strait.csv --sphere')).toMatchObject({ vertices: [0, 1, 2, 3], area });
    expect(lines(output('delaunay strait.csv --sphere -f facets'))[0]).toBe('4');
    expect(output('voronoi strait.csv --sphere')).toMatch(/cells +5\n.*steradians +12\.566370614/);
  });

  test('refuses what has no meaning on the sphere', () => {
    expect(hull('voronoi strait.csv --sphere --furthest').stderr).toMatch(/--furthest does not work/);
    expect(hull('--sphere', '1 2 3\n4 5 6\n').stderr).toMatch(/in 3-d.*--columns/);
    expect(hull('--sphere', '48.5,120.5\n').stderr).toMatch(/latitude 120.5/);
  });
});

describe('--lattice', () => {
  const volumes = (args: string) =>
    json(`voronoi atoms.csv ${args}`).cells.map((cell: { volume: number }) => cell.volume);

  test('takes the sides of a box or the vectors of a cell, and weights', () => {
    const halves = [expect.closeTo(4, 12), expect.closeTo(4, 12)];
    expect(volumes('--columns x,y,z --lattice 2,2,2')).toEqual(halves);
    expect(volumes('--columns x,y,z --lattice 2,0,0,4,2,0,-2,0,2')).toEqual(halves);
    const [light, heavy] = volumes('--weights w --lattice 2,2,2');
    expect([light < heavy, light + heavy]).toEqual([true, expect.closeTo(8, 12)]);
  });

  test('writes a summary, a table and a mesh', () => {
    const args = 'voronoi atoms.csv --columns x,y,z --lattice 2,2,2';
    expect(output(args)).toMatch(/neighbors a cell +14\n +volume +8/);
    expect(lines(output(`${args} -f csv`))).toHaveLength(3);
    expect(output(`${args} -f obj`).match(/^f /gm)).toHaveLength(28);
  });

  test('says how many numbers it needs, and that it takes no bounds', () => {
    expect(hull('voronoi atoms.csv --lattice 2,2').stderr).toMatch(/need 3 sides, or 3 vectors of 3/);
    expect(hull('voronoi atoms.csv --lattice 2,2,2 --bounds 0,0,0,1,1,1').stderr).toMatch(/--bounds does not work/);
  });
});
