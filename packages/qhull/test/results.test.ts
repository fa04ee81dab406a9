import { describe, expect, it } from 'vitest';
import { ours, pipeline, rowsOf } from './programs';

const rows = async (commands: string) => rowsOf((await pipeline(commands)).stdout);
const count = async (commands: string) => (await rows(commands))[0][0];

describe('merging', () => {
  it.each([
    ['c | qconvex', 6],
    ['c | qconvex Qt', 12],
    ['c | qconvex QJ', 12],
    ['c | qconvex Q0', 12],
    ['c 200 W0 | qconvex QR1', 6],
    ['c 200 W0 | qconvex QR1 Qt', 12],
    ['c 100 W0 D4 | qconvex QR2', 8],
    ['c 200 W0.001 | qconvex C0.01', 6],
    ['c d G0.52 | qconvex A0.99', 6],
    ['c d G0.52 | qconvex A0.9999', 24],
    ['c d G0.52 | qconvex A0.99 Qt', 12],
    ['100 M0.1,0 D2 | qdelaunay', 81],
    ['100 M0.1,0.7 D2 | qdelaunay Qt', 162],
    ['100 M0.1,0.7 D2 O1e7 | qdelaunay', 81],
    ['100 M1,0 D2 O1e15 | qdelaunay', 81],
    ['125 M0.1,0.2 | qdelaunay', 64],
    ['81 M0.1,0.2 D4 | qdelaunay', 16],
    ['81 M0.1,0.2 D4 | qdelaunay Qu', 1],
    ['200 s D2 | qdelaunay Qz', 1],
    ['100 M1,0 D2 C1,1e-15 | qdelaunay', 81],
    ['100 M1e200,0,0 D2 | qdelaunay', 81],
    ['100 M1e-200,0,0 D2 | qdelaunay', 81],
    ['300 r D2 | qdelaunay', 1],
    ['c | qdelaunay', 1],
    ['y | qdelaunay', 1],
    ['c D2 P0,0.71 | qdelaunay Qz', 2],
    ['c D2 P0,0.71 | qhull d C0.01', 1],
    ['c D2 P0,0.71 | qhull d A0.99', 1],
  ])('gives rbox %s %d facets', async (commands, facets) => {
    expect(await count(`rbox ${commands} Fv`)).toBe(facets);
  });

  it.each(['B1e-100', 'B1e100', 'O1e9'])('gives the same triangulation and hull at %s', async (modifier) => {
    const sets = async (commands: string) => (await rows(commands)).map((row) => row.sort().join()).sort();
    for (const program of ['qdelaunay', 'qconvex']) {
      expect(await sets(`rbox 30 t1 ${modifier} | ${program} Fv`)).toEqual(await sets(`rbox 30 t1 | ${program} Fv`));
    }
  });
});

describe('the formats', () => {
  it.each(['qconvex', 'qdelaunay', 'qdelaunay Qu'])('of %s put each neighbor opposite its vertex', async (program) => {
    for (const dimension of [2, 3, 4]) {
      const [[facets], ...lines] = await rows(`rbox 20 D${dimension} | ${program} Fv Fn`);
      const [vertices, neighbors] = [lines.slice(0, facets), lines.slice(facets + 1)].map((part) =>
        part.map((row) => row.slice(1)),
      );
      const omitted = (facet: number, other: number) =>
        vertices[facet].find((vertex) => !vertices[other].includes(vertex));
      const found = neighbors.map((row, facet) =>
        row.map((other, k) => (other < 0 ? vertices[facet][k] : omitted(facet, other))),
      );
      expect(found).toEqual(vertices);
    }
  });

  it('come in the order asked, once each', async () => {
    expect((await pipeline('rbox c | qconvex FS FQ FV FS')).stdout).toBe(
      '0\n2      6      1 \nrbox c | qconvex FS FQ FV FS\n3 1\n     0      0      0 \n',
    );
  });

  it('put the summary on the output only when nothing else is asked, or under Tz', async () => {
    const summary = expect.stringContaining('  Number of facets: 6\n');
    expect(await pipeline('rbox c | qconvex')).toMatchObject({ stdout: summary, stderr: '' });
    expect(await pipeline('rbox c | qconvex s')).toMatchObject({ stdout: '', stderr: summary });
    expect(await pipeline('rbox c | qconvex s Tz')).toMatchObject({ stdout: summary, stderr: '' });
  });

  it('go to the file of TO, from the file of TI', async () => {
    const files: Record<string, string> = { in: '2 3 0 0 1 0 0 1' };
    expect(await ours('qconvex TI in Fx TO out', '', files)).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(files.out).toBe('3\n0\n1\n2\n');
  });

  it('repeat a Voronoi vertex for each triangle of its square under Qt', async () => {
    expect(await rows('rbox c D2 O1 | qvoronoi Qt p Fv')).toMatchObject({ 1: [2], 2: [1, 1], 3: [1, 1], 4: [4] });
  });

  it.each([1e-200, 1e200])('give the Voronoi vertex of a square of size %d', async (size) => {
    const [x, y] = (await rows(`rbox c D2 B${size} O${3 * size} | qvoronoi p`))[2];
    expect([x / size, y / size]).toEqual([expect.closeTo(3, 12), expect.closeTo(3, 12)]);
  });

  it('list a repeated site with a region of its first copy', async () => {
    expect((await rows('rbox c D2 P0.5,0.5 | qdelaunay FP'))[1]).toEqual([0, 4, 1, 0]);
  });

  it('draw the 48 triangles of a 4-cube, and the cells of a diagram', async () => {
    expect((await pipeline('rbox c D4 | qconvex G')).stdout).toContain('\n4OFF 144 48 1\n');
    expect((await pipeline('rbox c D2 P0 | qvoronoi G')).stdout).toMatch(/OFF 5 5 1\n(.*\n){5}4 \d \d \d \d # p0\n/);
  });
});

describe('partial hulls', () => {
  it('stop after the vertices of TAn', async () => {
    expect(await count('rbox 100 s | qconvex TA5 Tv Fx')).toBe(9);
  });

  it('leave no point further out than Wn, nor outside an outer plane', async () => {
    const points = (await rows('rbox 300 s')).slice(2);
    const highest = async (format: string) => {
      const planes = (await rows(`rbox 300 s | qconvex W0.05 Tv ${format}`)).slice(2);
      return Math.max(...planes.flatMap(([a, b, c, d]) => points.map(([x, y, z]) => a * x + b * y + c * z + d)));
    };
    expect(await highest('n')).toSatisfy((height: number) => height > 0.01 && height <= 0.05);
    expect(await highest('Fo')).toBeLessThan(0);
  });
});

it('writes huge coordinates for Mathematica without an exponent, which it would take for a symbol', async () => {
  expect((await ours('qconvex m', '2 3 0 0 1e22 0 0 -2e22')).stdout).toContain('-20000000000000000000000.00000000');
});
