import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ROOT } from '../workspace';

/** Runs a program in a folder and gives its standard output. A failure carries all that it printed. */
export async function run(cwd: string, [program, ...words]: string[], env = process.env): Promise<string> {
  const child = spawn(program, words, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const [output, errors, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  if (status !== 0) throw new Error(`${program} ${words.join(' ')} ended with ${status} in ${cwd}\n${output}${errors}`);
  return output;
}

/** The environment of someone who has Node and npm, but neither pnpm nor this checkout's tools. */
export function newcomerEnvironment(): NodeJS.ProcessEnv {
  const fromPnpm = /^(pnpm_|node_path$|npm_(?!config_)|npm_config_(user_agent|verify_deps|frozen))/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !fromPnpm.test(name)));
  const path = (env.PATH ?? '').split(':').filter((folder) => !folder.includes('node_modules'));
  return { ...env, PATH: path.join(':') };
}

/** A folder outside the checkout, removed when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'hull-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** An empty npm project. */
export function scratchProject(): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  return folder;
}

/** A new repository whose one commit is the working tree, so that changes are checked before they are committed. */
export async function snapshotRepository(): Promise<string> {
  const folder = scratchFolder();
  const listing = await run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  await run(folder, ['git', 'init', '--initial-branch=main']);
  await run(folder, ['git', 'add', '.']);
  await run(folder, ['git', '-c', 'user.name=Hull', '-c', 'user.email=', 'commit', '--no-gpg-sign', '-m', 'Snapshot']);
  return folder;
}
