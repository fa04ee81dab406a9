import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, openSync } from 'node:fs';
import { causeIn } from './driver-process';
import { type Contender, CutOff } from './protocol';

/** A command that is timed from its start to its exit. It prints a count of facets and then their indexes. */
export function wholeProcess([command, ...args]: readonly string[], inputFile?: string): Contender {
  return {
    async run(_calls, timeout) {
      const input = inputFile ? openSync(inputFile, 'r') : 'ignore';
      const start = performance.now();
      const result = spawnSync(command, args, { stdio: [input, 'pipe', 'pipe'], timeout, maxBuffer: Infinity });
      const milliseconds = performance.now() - start;
      if (input !== 'ignore') closeSync(input);
      if (result.error)
        throw (result.error as NodeJS.ErrnoException).code === 'ETIMEDOUT' ? new CutOff() : result.error;
      if (result.status !== 0) throw new Error(causeIn(String(result.stderr)));

      const [pieces, ...corners] = String(result.stdout).trim().split(/\s+/);
      const checksum = createHash('sha256').update(corners.sort().join()).digest().readUInt32LE();
      return { milliseconds, points: new Set(corners).size, pieces: Number(pieces), checksum };
    },
    peakBytes: () => undefined,
    stop: async () => {},
  };
}
