import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PLACEHOLDER = '<!-- license notices -->';

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^(un)?licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled in the page but has no license file.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}`;
}

/** Puts the license of each bundled package in the page. `collect` goes in the worker's build as well as the page's. */
export function licenseNotices(): { collect(): Plugin; insert(): Plugin } {
  const folders = new Set<string>();
  return {
    collect: () => ({
      name: 'collect-licenses',
      renderChunk(_code, chunk): void {
        for (const id of chunk.moduleIds) {
          const folder = /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id)?.[0];
          if (folder) folders.add(folder);
        }
      },
    }),
    insert: () => ({
      name: 'insert-licenses',
      transformIndexHtml(html): string {
        const own = readFileSync(new URL('../../../LICENSE', import.meta.url), 'utf8').trim();
        const text = [`Hull\n\n${own}`, ...[...folders].map(noticeOf).sort()].join('\n\n\n');
        return html.replace(PLACEHOLDER, () => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'));
      },
    }),
  };
}
