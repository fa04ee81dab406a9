import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { generatePoints } from '@hull/geom/internal';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { CHROMIUM, launchChromium } from '../../../scripts/chromium';

const SLOT = '<script id="hull-data" type="application/json">null</script>';
const html = readFileSync(new URL('../dist/index.html', import.meta.url), 'utf8');

it('has one slot for data, and the licenses of what it bundles', () => {
  expect(html.split(SLOT)).toHaveLength(2);
  expect(html).toMatch(/three [\d.]+\s+The MIT License/);
  expect(html).toMatch(/robust-predicates [\d.]+\s+This is free/);
});

describe.skipIf(!CHROMIUM)('the page, opened from disk in Chromium', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  /** Opens the page offline, and fails the test on any error or request. */
  async function open(dimension: number, points: ArrayLike<number>, more = {}): Promise<Page> {
    const coordinates = Buffer.from(Float64Array.from(points).buffer).toString('base64');
    const json = JSON.stringify({ name: 'points', dimension, coordinates, ...more }).replaceAll('<', '\\u003c');
    const folder = mkdtempSync(join(tmpdir(), 'hull-'));
    writeFileSync(
      join(folder, 'page.html'),
      html.replace(SLOT, () => SLOT.replace('null', () => json)),
    );
    const page = await browser.newPage({
      offline: true,
      reducedMotion: 'reduce',
      viewport: { width: 900, height: 640 },
    });
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => /^blob:|page\.html$/.test(request.url()) || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      rmSync(folder, { recursive: true });
      expect(faults).toEqual([]);
    });
    await page.goto(pathToFileURL(join(folder, 'page.html')).href);
    return page;
  }

  async function facts(page: Page): Promise<Record<string, string>> {
    await page.locator('#status').waitFor({ state: 'hidden', timeout: 50_000 });
    const values = await page.locator('dd').allTextContents();
    return Object.fromEntries((await page.locator('dt').allTextContents()).map((name, i) => [name, values[i]]));
  }

  function drop(page: Page, name: string, content: string | Buffer): Promise<void> {
    return page.evaluate(
      ({ name, bytes }) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      },
      { name, bytes: [...Buffer.from(content)] },
    );
  }

  const picture = async (page: Page) => (await page.locator('canvas').screenshot()).toString('base64');

  it('gives the counts and measures of each view, and orbits and zooms', async () => {
    const page = await open(3, generatePoints('lattice', 27, 3));
    expect(await facts(page)).toMatchObject({ Points: '27', Vertices: '8', Volume: '8', Surface: '24' });
    await page.getByText('Delaunay', { exact: true }).click();
    expect(await facts(page)).toMatchObject({ Rank: '3', 'Repeated points': '0' });
    await page.getByText('Voronoi', { exact: true }).click();
    expect(await facts(page)).toMatchObject({ Cells: '27', 'Voronoi vertices': '8' });

    const pictures = [await picture(page)];
    await page.mouse.move(300, 100);
    await page.mouse.down();
    await page.mouse.move(320, 120);
    await page.mouse.up();
    pictures.push(await picture(page));
    await page.mouse.wheel(0, -300);
    pictures.push(await picture(page));
    expect(new Set(pictures).size).toBe(3);
  });

  it.each([2, 3])('shows each phase of a step in %i-d, and plays to the end', async (dimension) => {
    const page = await open(dimension, generatePoints('ball', 60, dimension));
    await page.getByRole('slider', { name: 'Step' }).fill('0');
    const pictures = new Set<string>();
    for (const caption of [/outside \d facets/, /furthest/, /sees \d/, /horizon is/, /new facets/]) {
      expect(await page.locator('#caption').textContent()).toMatch(caption);
      pictures.add(await picture(page));
      await page.getByLabel('Forward').click();
    }
    expect(pictures.size).toBe(5);
    await page.getByLabel('Speed').selectOption('1000');
    await page.getByLabel('Play').click();
    await page.getByText('Quickhull finished').waitFor();
  });

  it('shows why a dropped file cannot be read, and reads it once told how', async () => {
    const page = await open(2, []);
    await drop(page, 'gap.csv.gz', gzipSync('x,y,z\n0,0,0\n4,0,0\n1,,0\n0,3,0\n0,0,1\n'));
    expect(await page.getByRole('alert').textContent()).toMatch(/gap\.csv\.gz: .*line 4/i);
    await page.getByLabel('Skip invalid rows').check();
    expect(await facts(page)).toMatchObject({ Points: '4', Volume: '2' });
    await page.getByLabel('Columns').fill('x, 2');
    await page.keyboard.press('Enter');
    expect(await facts(page)).toMatchObject({ Dimension: '2', Area: '6' });
    expect(await page.locator('#error').isHidden()).toBe(true);
  });

  it("draws a mesh's own surface, which a switch hides, and downloads its box", async () => {
    const content = Buffer.from('v 0 0 0\nv 1 0 0\nv 0 2 0\nv 0 0 3\nf 1 3 2\nf 1 2 4\nf 1 4 3\n').toString('base64');
    const page = await open(3, [0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 3], { meshes: [{ name: 'corner.obj', content }] });
    await facts(page);
    const withMesh = await picture(page);
    await page.getByText('Mesh', { exact: true }).click();
    expect(await picture(page)).not.toBe(withMesh);

    await page.getByText('Box', { exact: true }).click();
    expect(Number((await facts(page)).Volume)).toBeLessThanOrEqual(6.01);
    const [saved] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download' }).click(),
    ]);
    expect(saved.suggestedFilename()).toBe('points-box.obj');
    expect(readFileSync(await saved.path(), 'utf8').match(/^v /gm)).toHaveLength(8);
  });

  it('opens a GLB, with each mesh where its node and its morph targets put it, and asks for none of its textures', async () => {
    const binary = Buffer.from(Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0).buffer);
    const model = JSON.stringify({
      asset: { version: '2.0' },
      scene: 0,
      scenes: [{ nodes: [0, 1] }],
      nodes: [{ mesh: 0 }, { mesh: 0, translation: [0, 0, 4] }],
      meshes: [
        { primitives: [{ attributes: { POSITION: 0 }, targets: [{ POSITION: 0 }], material: 0 }], weights: [1] },
      ],
      materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }],
      textures: [{ source: 0 }],
      images: [{ uri: 'paint.png' }],
      accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: 'VEC3', min: [0, 0, 0], max: [1, 1, 0] }],
      bufferViews: [{ buffer: 0, byteLength: 36 }],
      buffers: [{ byteLength: 36 }],
    }).padEnd(1000);
    const word = (value: number) => Buffer.from(Uint32Array.of(value).buffer);
    const parts = ['glTF', word(2), word(1064), word(1000), 'JSON', model, word(36), 'BIN\0', binary];
    const page = await open(2, []);
    await drop(page, 'prism.glb', Buffer.concat(parts.map((part) => Buffer.from(part))));
    expect(await facts(page)).toMatchObject({ Points: '6', Volume: '8' });
  });

  it('follows its sliders, at the width of a phone', async () => {
    const page = await open(3, generatePoints('ball', 80, 3));
    await page.setViewportSize({ width: 360, height: 700 });
    const after = async (view: string, slider: string, notch: string) => {
      await page.getByText(view, { exact: true }).click();
      const before = await facts(page);
      await page.getByRole('slider', { name: slider }).fill(notch);
      return [before, await facts(page)];
    };
    expect((await after('Enclose', 'Most vertices', '6')).map(({ Vertices }) => Number(Vertices) <= 6)).toEqual([
      false,
      true,
    ]);
    const [auto, doubled] = await after('Alpha', 'Radius', '8');
    expect(Number(doubled.Radius) / Number(auto.Radius)).toBeCloseTo(2, 1);
    await after('Voronoi', 'Cutting plane', '100');
    const whole = await picture(page);
    await page.getByRole('slider', { name: 'Cutting plane' }).fill('30');
    expect(await picture(page)).not.toBe(whole);
    const [exact, coarse] = await after('Delaunay', 'Tolerance', '20');
    expect([exact, coarse].map((shown) => shown['Repeated points'] === '0')).toEqual([true, false]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  it('shows places on a globe, and flat again', async () => {
    const page = await open(2, [178, 50, -178, 50, -178, 54, 178, 54], { sphere: true });
    expect(await facts(page)).toMatchObject({ Vertices: '4', 'Area in steradians': '0.002999' });
    await page.getByLabel('On a globe').uncheck();
    expect(await facts(page)).toMatchObject({ Area: '1,424' });
  });

  it('names no place that is behind the globe', async () => {
    // Their mean faces the camera, and the last place lies straight behind it.
    const page = await open(2, [40, 0, -40, 0, 0, 40, 0, -40, 180, 0], { sphere: true });
    await facts(page);
    await page.locator('canvas').hover();
    expect(await page.locator('#tip').isHidden()).toBe(true);
  });

  it('keeps names and labels as text', async () => {
    const markup = '</script><b class="stray">bold</b>';
    const page = await open(2, [0, 0], { name: markup, labels: [markup] });
    await facts(page);
    await page.locator('canvas').hover();
    expect(await page.locator('#name').textContent()).toBe(markup);
    expect(await page.locator('#tip').textContent()).toContain(markup);
    await drop(page, markup, 'x,y\n1,1\n2,2\n3,<b class="stray">\n');
    expect(await page.getByRole('alert').textContent()).toContain(markup);
    expect(await page.locator('.stray').count()).toBe(0);
  });

  it('answers while it computes 100,000 points, and abandons the work for another view', async () => {
    const page = await open(3, generatePoints('ball', 100_000, 3));
    // A page that computed on its own thread could not take the second click until the first had its result.
    const stillComputing = await page.evaluate(async () => {
      document.querySelector<HTMLElement>('[value=voronoi]')?.click();
      await new Promise((resolve) => setTimeout(resolve));
      const { hidden } = document.getElementById('status') as HTMLElement;
      document.querySelector<HTMLElement>('[value=hull]')?.click();
      return !hidden;
    });
    expect(stillComputing).toBe(true);
    expect(await facts(page)).toMatchObject({ Points: '100,000', Vertices: expect.any(String) });
    await page.getByRole('slider', { name: 'Step' }).fill('503');
    expect(await page.locator('#position').textContent()).toMatch(/^Step 101 of/);
  });
});
