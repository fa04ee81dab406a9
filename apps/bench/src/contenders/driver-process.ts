import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { scratchFolder } from '../scratch';
import { type Contender, CutOff, type Reply } from './protocol';

/** The line of an error stream that best says what went wrong. */
export function causeIn(errors: string): string {
  const lines = errors.trim().split('\n');
  return (lines.find((line) => /error\b.*:/i.test(line)) ?? lines[0]).trim().slice(0, 160);
}

/**
 * Starts a driver, and waits until it has read its input. It leads a process group of its own, so that cutting it off
 * also ends any program that it has started, unless it is `nested` in another driver and belongs to that one's group.
 */
export async function startDriver([command, ...args]: readonly string[], nested = false): Promise<Contender> {
  const child = spawn(command, args, { detached: !nested, env: { ...process.env, TMPDIR: scratchFolder() } });
  let wasKilled = false;
  const kill = (): void => {
    if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
    wasKilled = true;
    process.kill(nested ? child.pid : -child.pid, 'SIGKILL');
  };
  process.once('exit', kill);
  child.on('close', () => process.off('exit', kill));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  let errors = '';
  child.stderr.on('data', (chunk) => {
    errors += chunk;
  });
  // A driver that dies is noticed by its missing reply.
  for (const emitter of [child, child.stdin]) emitter.on('error', () => {});
  const closed = new Promise<void>((resolve) => child.on('close', () => resolve()));

  const nextReply = async (): Promise<Reply> => {
    const { value, done } = await lines.next();
    if (!done) return JSON.parse(value);
    await closed;
    throw wasKilled ? new CutOff() : new Error(causeIn(errors) || `ended by ${child.signalCode ?? child.exitCode}`);
  };

  await nextReply();
  return {
    async run(calls, limit) {
      const timer = setTimeout(kill, limit);
      child.stdin.write(`${calls}\n`);
      const reply = await nextReply().finally(() => clearTimeout(timer));
      // A busy machine may deliver a late reply before the timer.
      if (reply.milliseconds > limit) throw new CutOff();
      return reply;
    },
    // Not getrusage, whose figure starts from the size of the parent process.
    peakBytes() {
      const status = `/proc/${child.pid}/status`;
      const match = existsSync(status) && /VmHWM:\s*(\d+) kB/.exec(readFileSync(status, 'utf8'));
      return match ? Number(match[1]) * 1024 : undefined;
    },
    stop() {
      child.stdin.end();
      return closed;
    },
  };
}
