import { statSync } from 'node:fs';

/**
 * Imports a module that depends on other packages. When the last file that Node 20 examined was a pipe, such as
 * standard input, it stops following links while it resolves an import, and so cannot find the packages that pnpm has
 * linked. Examining a plain file first prevents that.
 */
export function loadLibrary<Module>(load: () => Promise<Module>): Promise<Module> {
  statSync(process.execPath);
  return load();
}
