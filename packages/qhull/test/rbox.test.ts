import { describe, expect, it } from 'vitest';
import { firstDifference } from './canonical';
import { hasQhull, ours, rowsOf, theirs } from './programs';

const pointsOf = (text: string) => rowsOf(text).slice(2);
const points = async (recipe: string) => pointsOf((await ours(`rbox ${recipe}`)).stdout);

const EXACT = [
  ...['c', 'd', 'c D1', 'c D5 O0.5', 'd D10', 'c G2 d G3', 'd c B3 D2', 'c G0 D2', 'c D2 G2', 'P1,2 P3 P0,0,1e-7 c'],
  ...['y r', 'y r D5 B2 d', '27 M1,0', '64 M3,4 z', '10 M3,4', '30 M1,2,3 D4', '6 M0.1,0.2 D2 O1', '126 M1,0 B9'],
  ...['c z', 'c D2 z O0.5 B10', 'c n', 'c h', 'd h z n', '8 r D2 z', '5 r z h', '4 M1,0 C2,0,3', '4 r D2 z B1e9'],
];

const ROUNDED = [
  ...['7 r D2', '1000 r s D2 B2 O1', '5 r', '5 l r', '100 r s Z1 G0.1', '6 r Z0.5', '6 r G0.3 B2', '3 r Z1 G0 P1'],
  ...['5 r L2', '9 r s L4 G0.1 B3', '5 r D2 L2', '8 r D2 L3 B2', '2 r D2 L2', '20 l', '7 l B2 c'],
];

const RANDOM = [
  ...['', 'D2 B3 O1', 'z', 's', 's D2', 's D5', 's W0.2 B2', 'W0.2', 'W0 D4', 'x r', 'x r W0', 'x r W0.1 D2', 'y r D4'],
  ...['Z0.5', 'Z0.5 G0.2', 's Z', 's Z0.5 G', 's Z0.5 G0.6 D4', 's Z0.5 W0.2', 's Z2 D2', 'l W0.1'],
  ...['L2', 'L2 s', 'L2 s D2', 'L2 G0.1', 'L3 s G0.1 D4', 'L1.2 s W0.5', 'L2 W0.3 B2', 'L s', 'M0,0,0 C1,0.1'],
];

/** The Kolmogorov-Smirnov distance of two samples of one size. */
function distanceOf(a: number[], b: number[]): number {
  const steps = [...a.map((x) => [x, 1]), ...b.map((x) => [x, -1])].map(([x, step]) => [+x.toPrecision(9), step]);
  steps.sort(([x], [y]) => x - y);
  let [lead, most] = [0, 0];
  steps.forEach(([x, step], k) => {
    lead += step;
    if (x !== steps[k + 1]?.[0]) most = Math.max(most, Math.abs(lead));
  });
  return most / a.length;
}

const MEASURES = [
  (p: number[]) => p[0],
  (p: number[]) => p[p.length - 1],
  (p: number[]) => Math.hypot(...p),
  (p: number[]) => Math.hypot(...p.slice(0, -1)),
  (p: number[]) => Math.max(...p.map(Math.abs)),
];

describe.skipIf(!hasQhull)("beside Qhull's rbox (needs qhull-bin)", () => {
  it.each(EXACT)('prints the same text for %s', async (recipe) => {
    expect((await ours(`rbox ${recipe}`)).stdout).toBe(theirs(`rbox ${recipe}`).stdout);
  });

  it.each(ROUNDED)('gives the same points for %s, to the last digits of a cosine', async (recipe) => {
    const read = (text: string) => [text.split('\n', 2), pointsOf(text)];
    const [actual, expected] = [await ours(`rbox ${recipe}`), theirs(`rbox ${recipe}`)];
    expect(firstDifference(read(actual.stdout), read(expected.stdout), 2e-15)).toBeUndefined();
  });

  it.each(RANDOM)('has the same distribution for 4000 %s', async (recipe) => {
    const [actual, expected] = [await points(`4000 ${recipe} t1`), pointsOf(theirs(`rbox 4000 ${recipe} t77`).stdout)];
    expect(actual.length).toBe(expected.length);
    // Samples of one distribution are further apart than this once in 10,000 times.
    for (const measure of MEASURES) expect(distanceOf(actual.map(measure), expected.map(measure))).toBeLessThan(0.05);
  });
});

describe('rbox', () => {
  it('repeats itself for the same flags or seed, and for no other', async () => {
    expect(await points('5 s')).toEqual(await points('5 s n'));
    expect(await points('5 t3')).toEqual(await points('t3 5'));
    expect(await points('5 t3')).not.toEqual(await points('5 t4'));
    expect(await points('5')).not.toEqual(await points('5 D3'));
  });

  it('records the seed that the time gave', async () => {
    const { stdout } = await ours('rbox 3 t');
    expect((await ours(stdout.slice(2, stdout.indexOf('\n')))).stdout).toBe(stdout);
  });

  it('draws the points of x after the corners with y', async () => {
    expect((await points('6 y')).slice(4)).toEqual(await points('6 x'));
  });

  it('draws 50 points when no flag says how many', async () => {
    expect(await points('D2')).toHaveLength(50);
  });

  it('puts coincident points after the first few', async () => {
    const [center, near, , other, last] = await points('3 D2 C2,0.001,1');
    expect(Math.abs(near[0] - center[0])).toSatisfy((gap: number) => gap > 0 && gap <= 0.001);
    expect(Math.hypot(other[0] - last[0], other[1] - last[1])).toBeGreaterThan(0.002);
  });

  it('lists its flags when it is given none', async () => {
    expect((await ours('rbox')).stdout).toContain('Mn,m,r');
  });

  it.each([
    ['3 k', "Unknown flag 'k'"],
    ['1e3', "Unknown flag '1e3'"],
    ['s', 'number of points is missing'],
    ['3 D0', 'D0'],
    ['3 s x', 'Choose one'],
    ['3 L2 Z1', "'Zn'"],
    ['3 L0.5', 'L0.5'],
    ['3 l D2', '3 dimensions'],
    ['3 r D4', '2 and 3 dimensions'],
    ['D2 P1,2,3', 'more than 2 coordinates'],
    ['3 r C1', "'Cn,r,m'"],
    ['3 C1,0.1,4', 'the 3 points'],
    ['c D40', '2^31'],
    ['3 B1e999', 'B1e999'],
  ])('refuses %s before it prints a point', async (recipe, message) => {
    expect(await ours(`rbox ${recipe}`)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  });
});

it.each([
  ['3z D2 t1', '3 z D2 t1'],
  ['3 -z D2 t1', '3 z D2 t1'],
  ['-c G2 D2', 'c G2 D2'],
  ['2d G2 D2 t1', '2 d G2 D2 t1'],
])('reads %s as %s', async (joined, apart) => {
  expect(await ours(`rbox n ${joined}`)).toEqual(await ours(`rbox n ${apart}`));
});

it('seeds with the time when t follows a count', async () => {
  expect((await ours('rbox 2t')).stdout).toMatch(/^3 rbox 2t\d+\n/);
});
