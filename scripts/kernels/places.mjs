import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** How one package's kernel code imports another's. */
export const KERNEL_IMPORT = /'@hull\/(\w+)\/kernel'/g;

export const kernelEntryOf = (name) => resolve(ROOT, 'packages', name, 'src/kernel/index.ts');
