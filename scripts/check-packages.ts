// Checks the built packages as their users get them: packed, installed outside the checkout, and bundled.
// Name `tarballs` or `git` to run that half alone.
import { join } from 'node:path';
import { checkViteApp } from './packaging/browser';
import { checkContents, checkDependencies, checkRequire } from './packaging/contents';
import { checkCommand, checkLibraries } from './packaging/main-job';
import { newcomerEnvironment, run, scratchFolder, scratchProject, snapshotRepository } from './packaging/shell';
import { isLibrary, isPublished, packagesOf, ROOT, readPackage } from './workspace';

/** Reports one check. A failure does not stop the others. */
async function check(title: string, body: () => Promise<unknown>): Promise<void> {
  try {
    console.log(`ok    ${title}${(await body()) ?? ''}`);
  } catch (error) {
    console.error(`FAIL  ${title}\n${error instanceof Error ? error.message : error}\n`);
    process.exitCode = 1;
  }
}

async function checkTarballs(): Promise<void> {
  const packages = packagesOf().filter(isPublished);
  const destination = scratchFolder();
  const tarballs = packages.map((_, i) => join(destination, `${i}.tgz`));
  for (const [i, { folder }] of packages.entries()) await run(folder, ['pnpm', 'pack', '--out', tarballs[i]]);
  const project = scratchProject();
  await run(project, ['npm', 'install', ...tarballs], newcomerEnvironment());

  for (const [i, { name }] of packages.entries()) {
    await check(`${name}: publint, contents, dependencies, and for a library attw and require()`, async () => {
      const installed = readPackage(join(project, 'node_modules', name));
      await run(ROOT, ['publint', 'run', tarballs[i], '--strict']);
      checkContents(installed);
      checkDependencies(installed);
      if (!isLibrary(installed)) return;
      await run(ROOT, ['attw', tarballs[i], '--profile', 'esm-only']);
      await checkRequire(project, installed);
    });
  }
  await check('the libraries run the main job', () => checkLibraries(project));
  await check('the command runs the main job', () => checkCommand(project));
  await check('a Vite app runs on the page, in a worker and under a strict policy', async () => {
    return ` (${await checkViteApp(project)} bytes gzipped)`;
  });
}

async function checkGitInstall(): Promise<void> {
  const project = scratchProject();
  await run(project, ['npm', 'install', `git+file://${await snapshotRepository()}`], newcomerEnvironment());
  await checkCommand(project);
}

const HALVES = {
  tarballs: () => check('the tarballs install together', checkTarballs),
  git: () => check('npm install of the repository gives a working command', checkGitInstall),
};
const chosen = Object.entries(HALVES).filter(([name]) => name === (process.argv[2] ?? name));
if (chosen.length === 0) throw new Error(`Name one of ${Object.keys(HALVES).join(', ')}, or nothing for both.`);
await Promise.all(chosen.map(([, half]) => half()));
