import { extname } from 'node:path';

export const isGzipPath = (path: string): boolean => /\.gz$/i.test(path);

/** The extension in lower case and without its dot, looking past `.gz`; empty if there is none. */
export const extensionOf = (path: string): string => extname(path.replace(/\.gz$/i, '')).slice(1).toLowerCase();
