import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  ftruncateSync,
  openSync,
  read,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  unlinkSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { writeFully } from '../system/descriptor';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const COPY_BYTES = 4 * 2 ** 20;

/** Runs `work`, after which no file is left at `path`, even if a signal ends the process meanwhile. */
async function withTemporary(path: string, work: () => Promise<void>): Promise<void> {
  const cleanUp = (): void => {
    rmSync(path, { force: true });
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  await work().finally(cleanUp);
}

/** Gives a new file the owner, group and permissions of the old one. False if this user may not give it away. */
function inherit(descriptor: number, { uid, gid, mode }: Stats): boolean {
  const own = fstatSync(descriptor);
  try {
    if (own.uid !== uid || own.gid !== gid) fchownSync(descriptor, uid, gid);
  } catch {
    return false;
  }
  fchmodSync(descriptor, mode);
  return true;
}

/**
 * The next content of a file, which takes its place only when whole.
 *
 * A signal handler cannot run during a synchronous computation, so Ctrl-C is prompt only while there is none. The
 * content therefore gathers in a file without a name, which needs no cleaning up however the process ends. It has
 * a name, and a handler, only for the final copy.
 */
export class Replacement {
  readonly #temporary: string;
  readonly #spool: number;
  readonly #path: string;
  readonly #previous: Stats | undefined;

  constructor(path: string, previous: Stats | undefined) {
    this.#path = path;
    this.#previous = previous;
    // Renaming would get past the protection of a read-only file.
    if (previous) accessSync(path, constants.W_OK);
    this.#temporary = join(
      realpathSync.native(dirname(path)),
      `.hull-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
    );
    this.#spool = openSync(this.#temporary, 'wx+', 0o600);
    unlinkSync(this.#temporary);
  }

  write(bytes: Uint8Array): void {
    writeFully(this.#spool, bytes);
  }

  close(): Promise<void> {
    return withTemporary(this.#temporary, async () => {
      const copy = openSync(this.#temporary, 'wx');
      try {
        if (this.#previous && !inherit(copy, this.#previous)) return this.#overwrite();
        await this.#copySpool(copy);
      } finally {
        closeSync(copy);
        closeSync(this.#spool);
      }
      renameSync(this.#temporary, this.#path);
    });
  }

  /** Writes into the old file, which so keeps its owner. It never yields, so no signal's handler stops it halfway. */
  #overwrite(): void {
    const file = openSync(this.#path, 'r+');
    try {
      const buffer = Buffer.allocUnsafe(COPY_BYTES);
      for (let position = 0; ; ) {
        const count = readSync(this.#spool, buffer, 0, COPY_BYTES, position);
        if (count === 0) {
          ftruncateSync(file, position);
          return;
        }
        writeFully(file, buffer.subarray(0, count));
        position += count;
      }
    } finally {
      closeSync(file);
    }
  }

  async #copySpool(copy: number): Promise<void> {
    const buffer = Buffer.allocUnsafe(COPY_BYTES);
    for (let position = 0; ; ) {
      const { bytesRead } = await promisify(read)(this.#spool, buffer, 0, COPY_BYTES, position);
      if (bytesRead === 0) return;
      writeFully(copy, buffer.subarray(0, bytesRead));
      position += bytesRead;
    }
  }
}
