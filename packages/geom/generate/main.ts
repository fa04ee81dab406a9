// Writes to src/generated, which is built with the package and never committed.
import { mkdirSync, writeFileSync } from 'node:fs';
import { unrolledKernels } from './minors';

/** Expansion by minors takes d · 2^(d - 1) products, so above this dimension elimination wins. */
const LAST_UNROLLED = 7;

mkdirSync('src/generated', { recursive: true });
writeFileSync('src/generated/unrolled.ts', unrolledKernels(LAST_UNROLLED));
