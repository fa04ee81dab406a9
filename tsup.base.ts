import type { Options } from 'tsup';

/** How each library is built: ESM with declarations and source maps, for any runtime. */
export function library(...entry: string[]): Options {
  return { entry, format: 'esm', platform: 'neutral', target: 'es2022', dts: true, sourcemap: true, clean: true };
}
