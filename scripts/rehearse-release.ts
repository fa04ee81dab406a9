// Rehearses a release in a copy of the checkout: changesets versions the packages and publishes them to a Verdaccio
// on loopback, and a new project installs them from there. Nothing leaves the machine.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { checkCommand, checkLibraries } from './packaging/main-job';
import { newcomerEnvironment, run, scratchProject, snapshotRepository } from './packaging/shell';
import { isPublished, packagesOf, readPackage } from './workspace';

/** The last release that runs on Node 20. It is large, so it is fetched here and is no dependency of the workspace. */
const VERDACCIO = 'verdaccio@6.8.0';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts a registry that holds the @hull scope alone, until this process ends, and gives its host and port. */
async function startRegistry(): Promise<string> {
  const folder = scratchProject();
  await run(folder, ['npm', 'install', VERDACCIO], newcomerEnvironment());
  const config = {
    storage: './storage',
    packages: { '@hull/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'error' },
  };
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  const address = `127.0.0.1:${await freePort()}`;
  const words = ['--config', join(folder, 'config.yaml'), '--listen', address];
  const server = fork(join(folder, 'node_modules/verdaccio/bin/verdaccio'), words, { execArgv: [] });
  process.prependListener('exit', () => server.kill());
  await once(server, 'message', { signal: AbortSignal.timeout(60_000) });
  server.unref();
  server.channel?.unref();
  return address;
}

const address = await startRegistry();
const settings = `\n@hull:registry=http://${address}/\n//${address}/:_authToken=rehearsal\n`;

const checkout = await snapshotRepository();
await run(checkout, ['pnpm', 'install', '--no-frozen-lockfile']);
console.log(await run(checkout, ['pnpm', 'changeset', 'version']));
await run(checkout, ['pnpm', 'install', '--no-frozen-lockfile']);
await run(checkout, ['pnpm', 'build']);
// Named in each manifest as well as for the scope, so that no setting of the user's can send a package elsewhere.
const packages = packagesOf(checkout).filter(isPublished);
for (const { folder, ...manifest } of packages) {
  const publishConfig = { registry: `http://${address}/`, '@hull:registry': `http://${address}/` };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, publishConfig }));
  appendFileSync(join(folder, '.npmrc'), settings);
}
appendFileSync(join(checkout, '.npmrc'), settings);
console.log(await run(checkout, ['pnpm', 'changeset', 'publish', '--no-git-tag']));

const project = scratchProject();
writeFileSync(join(project, '.npmrc'), settings);
await run(project, ['npm', 'install', ...packages.map(({ name }) => name)], newcomerEnvironment());
for (const { name, version, folder } of packages) {
  assert.ok(existsSync(join(folder, 'CHANGELOG.md')), `No changeset releases ${name}.`);
  assert.equal(readPackage(join(project, 'node_modules', name)).version, version);
}
await checkLibraries(project);
await checkCommand(project);
console.log(`Installed and ran ${packages.map(({ name, version }) => `${name}@${version}`).join(', ')}.`);
