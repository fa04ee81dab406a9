import type { Options } from 'tsup';

/**
 * esbuild turns top-level `const` into `var`, which an engine must read and check on every use. The record offsets and
 * error bounds of the inner loops are such constants, and giving them back their `const` saves up to a tenth.
 */
const keepConstants: NonNullable<Options['plugins']>[number] = {
  name: 'keep-constants',
  renderChunk: (code) => ({ code: code.replace(/^var (?=[A-Z][A-Z\d_]+ = )/gm, 'const ') }),
};

/** How each library is built: ESM with declarations and source maps, for any runtime. */
export function library(...entry: string[]): Options {
  return {
    entry,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    // `pnpm typecheck` checks the types, so the build only writes them.
    dts: { compilerOptions: { noCheck: true } },
    sourcemap: true,
    clean: true,
    plugins: [keepConstants],
  };
}
