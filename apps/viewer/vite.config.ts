import { defineConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { licenseNotices } from './plugins/license-notices.ts';

const notices = licenseNotices();

export default defineConfig({
  plugins: [viteSingleFile(), notices.collect(), notices.insert()],
  // Chromium starts a classic worker from a page on file://, but not a module.
  worker: { format: 'iife', plugins: () => [notices.collect()] },
  build: { modulePreload: false, reportCompressedSize: false },
});
