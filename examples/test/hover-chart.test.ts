import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { CHROMIUM, launchChromium } from '../../scripts/chromium';

const inExamples = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const read = (path) => readFileSync(inExamples(path), 'utf8');
const GOLD = [255, 215, 0, 255];

it('is the chart that the page on migrating shows', () => {
  const source = read('hover-chart.js');
  expect(read('../docs/migrating.md')).toContain(source.slice(source.indexOf('import')));
});

it.skipIf(!CHROMIUM)('names and highlights the car nearest to the pointer, in Chromium', async () => {
  const lib = { entry: inExamples('hover-chart.js'), name: 'chart', formats: ['iife'] };
  const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { lib, write: false } });
  const all = JSON.parse(read('node_modules/vega-datasets/data/cars.json'));
  const cars = all.filter((car) => car.Horsepower && car.Miles_per_Gallon);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  await page.setContent('<body style="margin: 0"><canvas width="500" height="400"></canvas></body>');
  await page.addScriptTag({ content: output[0].code });
  await page.evaluate((data) => chart.hoverChart(document.querySelector('canvas'), data), cars);
  const colorAt = (place) =>
    page.evaluate(
      (at) => [
        ...document
          .querySelector('canvas')
          .getContext('2d')
          .getImageData(...at, 1, 1).data,
      ],
      place,
    );

  const places = [
    [30, 30],
    [470, 60],
    [300, 390],
  ];
  for (const [x, y] of places) {
    await page.mouse.move(x, y);
    const gaps = cars.map((car) => Math.hypot(2 * car.Horsepower - x, 400 - 8 * car.Miles_per_Gallon - y));
    expect(await page.getAttribute('canvas', 'title')).toBe(cars[gaps.indexOf(Math.min(...gaps))].Name);
    for (const other of places) expect(await colorAt(other)).toEqual(other[0] === x ? GOLD : [0, 0, 0, 0]);
  }
});
