import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  openSync,
  read,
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

/**
 * The next content of a file, which takes its place only when whole.
 *
 * A signal handler cannot run during a synchronous computation, so Ctrl-C is prompt only while there is none. The
 * content therefore gathers in a file without a name, which needs no cleaning up however the process ends. It has
 * a name, and a handler, only for the final copy.
 */
export class Replacement {
  private readonly temporary: string;
  private readonly spool: number;

  constructor(
    private readonly path: string,
    private readonly previous: Stats | undefined,
  ) {
    // Renaming would get past the protection of a read-only file.
    if (previous) accessSync(path, constants.W_OK);
    this.temporary = join(dirname(path), `.hull-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    this.spool = openSync(this.temporary, 'wx+', 0o600);
    unlinkSync(this.temporary);
  }

  write(bytes: Uint8Array): void {
    writeFully(this.spool, bytes);
  }

  close(): Promise<void> {
    return withTemporary(this.temporary, async () => {
      await this.#copySpool();
      renameSync(this.temporary, this.path);
    });
  }

  async #copySpool(): Promise<void> {
    const copy = openSync(this.temporary, 'wx');
    try {
      if (this.previous) fchmodSync(copy, this.previous.mode);
      const buffer = Buffer.allocUnsafe(COPY_BYTES);
      for (let position = 0; ; ) {
        const { bytesRead } = await promisify(read)(this.spool, buffer, 0, COPY_BYTES, position);
        if (bytesRead === 0) return;
        writeFully(copy, buffer.subarray(0, bytesRead));
        position += bytesRead;
      }
    } finally {
      closeSync(copy);
      closeSync(this.spool);
    }
  }
}
