import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { filesIn, importsOf, type Package, packageNameOf } from '../workspace';
import { newcomerEnvironment, run } from './shell';

/** The bundler adds such files, which have no source of their own. */
const ONLY_REEXPORTS = /^(?:export \{[^}]*\} from "[^"]+";\s*)+$/;

/** Checks that an installed package has its README, license, `engines` and source maps. */
export function checkContents({ folder, name, engines }: Package): void {
  for (const file of ['README.md', 'LICENSE']) assert.ok(existsSync(join(folder, file)), `${name} has no ${file}.`);
  assert.ok(engines?.node, `${name} does not say which Node it needs.`);
  for (const file of filesIn(join(folder, 'dist'), /\.js$/)) {
    if (ONLY_REEXPORTS.test(readFileSync(file, 'utf8'))) continue;
    assert.ok(existsSync(`${file}.map`), `${file} has no source map.`);
    assert.doesNotMatch(
      readFileSync(`${file}.map`, 'utf8'),
      /"sources":\s*\[\s*"\//,
      `${file}.map has absolute paths.`,
    );
  }
}

/** Checks that an installed package depends on exactly what its code and declarations import. */
export function checkDependencies({ folder, name, dependencies = {} }: Package): void {
  const used = filesIn(join(folder, 'dist'), /\.(js|d\.ts)$/)
    .flatMap(importsOf)
    .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier))
    .map(packageNameOf);
  assert.deepEqual(new Set(Object.keys(dependencies)), new Set(used), `${name} imports: ${[...new Set(used)]}`);
}

/** Checks that `require()` of a library gives the very module that `import` does. */
export async function checkRequire(project: string, { name }: Package): Promise<void> {
  const script = `
    const required = require('${name}');
    import('${name}').then((imported) => {
      const names = Object.keys(imported);
      console.log(names.length > 0 && names.every((key) => required[key] === imported[key]));
    });
  `;
  const output = await run(project, ['node', '--input-type=commonjs', '--eval', script], newcomerEnvironment());
  assert.equal(output.trim(), 'true', `require('${name}') differs from its import.`);
}
