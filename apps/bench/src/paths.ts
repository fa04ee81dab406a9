import { fileURLToPath } from 'node:url';

/** A path within apps/bench. This file lies one folder down, both as source and when built. */
export const inBench = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const DOCS = inBench('../../docs');
