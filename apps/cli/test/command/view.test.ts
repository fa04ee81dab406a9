import { expect, it } from 'vitest';
import { has, sandbox } from './run';

const { output, read, shell, write } = sandbox();
const dataOf = (page: string) =>
  JSON.parse(/<script id="hull-data" type="application\/json">(.*?)<\/script>/.exec(page)?.[1] ?? '');

it('puts the points, their labels and the file name into the page as text', () => {
  const label = "</script><!-- $& $' <b>";
  write('<i>.csv', `name,x,y\n${label},0.1,-2\nplain,3,4e300\n`);
  const data = dataOf(output('view <i>.csv'));
  expect(data).toMatchObject({ name: '<i>.csv', dimension: 2, labels: [label, 'plain'] });
  const bytes = Buffer.from(data.coordinates, 'base64');
  expect([0, 8, 16, 24].map((offset) => bytes.readDoubleLE(offset))).toEqual([0.1, -2, 3, 4e300]);
});

it.skipIf(!has('script'))('writes a file in place of filling a terminal, made by script', () => {
  expect(shell("script -qec 'hull view house.csv' /dev/null").stdout).toContain('Wrote house.html.');
  expect(dataOf(read('house.html')).labels).toHaveLength(16);
});
