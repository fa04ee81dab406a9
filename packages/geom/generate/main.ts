// Writes to src/generated, which is built with the package and never committed.
import { mkdirSync, writeFileSync } from 'node:fs';
import { LAST_UNROLLED } from '../src/planes/record';
import { unrolledKernels } from './minors';

mkdirSync('src/generated', { recursive: true });
writeFileSync('src/generated/unrolled.ts', unrolledKernels(LAST_UNROLLED));
