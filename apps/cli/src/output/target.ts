import { lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, sep } from 'node:path';

/** The folders whose entries stand for this process's open files. `/dev/stderr` is a link into one of them. */
const DESCRIPTOR_FOLDER = new RegExp(`^(?:/dev/fd|/proc/${process.pid}(?:/task/\\d+)?/fd)$`);

/**
 * What a path stands for: a descriptor that is open already, or else the path at the end of its links, which need not
 * exist yet. Opening a descriptor's file anew would lose what others have written to it.
 */
export function targetOf(path: string): string | number {
  // Fails on a loop of links, so the walk below ends.
  statSync(path, { throwIfNoEntry: false });
  for (let current = path; ; ) {
    const folder = realpathSync.native(dirname(current));
    if (DESCRIPTOR_FOLDER.test(folder) && /^\d+$/.test(basename(current))) return Number(basename(current));
    if (!lstatSync(current, { throwIfNoEntry: false })?.isSymbolicLink()) return current;
    const link = readlinkSync(current);
    // `join` would cancel a `..` against a name that may itself be a link.
    current = isAbsolute(link) ? link : folder + sep + link;
  }
}
