import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { build, preview } from 'vite';
import { launchChromium } from '../chromium';
import { filesIn } from '../workspace';

/** The aim is 60 kB. Until the bundle is that small, this keeps it from growing. */
const MAX_GZIPPED_BYTES = 80_000;
/** With no 'unsafe-eval' and no 'wasm-unsafe-eval', this forbids both `eval` and WebAssembly. */
const STRICT_POLICY = { 'Content-Security-Policy': "script-src 'self'" };

async function visit(browser: Browser, root: string, headers: Record<string, string>): Promise<unknown> {
  const server = await preview({ root, configFile: false, preview: { host: '127.0.0.1', port: 0, headers } });
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    await page.goto(server.resolvedUrls?.local[0] as string);
    return JSON.parse(await page.locator('output:not(:empty)').innerText());
  } finally {
    await server.close();
  }
}

/** Builds the app in ./vite-app with no configuration, in a project that has the libraries, and gives its size. */
export async function checkViteApp(project: string): Promise<number> {
  cpSync(new URL('vite-app', import.meta.url), project, { recursive: true });
  await build({ root: project, configFile: false, logLevel: 'warn' });
  // The worker has a copy of its own, so only what the page loads counts.
  const size = filesIn(join(project, 'dist/assets'), /^(?!worker-)/)
    .map((file) => gzipSync(readFileSync(file)).length)
    .reduce((sum, bytes) => sum + bytes);

  const browser = await launchChromium();
  try {
    for (const webAssembly of [true, false]) {
      const expected = { vertices: 8, volume: 49 ** 3, webAssembly };
      const seen = await visit(browser, project, webAssembly ? {} : STRICT_POLICY);
      assert.deepEqual(seen, { page: expected, worker: expected });
    }
  } finally {
    await browser.close();
  }
  assert.ok(size <= MAX_GZIPPED_BYTES, `The app is ${size} bytes gzipped, over the limit of ${MAX_GZIPPED_BYTES}.`);
  return size;
}
