// Runs a `js` block of the docs, and pairs each `// => text` in it with what the block really printed there.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../scripts/workspace';

const CALL = 'console.log(';
const MARKER = 'printed by call ';

/** Goes after a block, so that line numbers in errors stay true. It tags output with the call that printed it. */
const RECORDER = `
import { format as formatForRecord } from 'node:util';
function recordCall(call, ...values) {
  console.log('\\n${MARKER}' + JSON.stringify([call, formatForRecord(...values)]));
}`;

/** Runs code as a module in an empty folder that can import whatever the examples can. */
async function runModule(code: string): Promise<string> {
  const cwd = mkdtempSync(join(tmpdir(), 'hull-'));
  try {
    symlinkSync(join(ROOT, 'examples/node_modules'), join(cwd, 'node_modules'), 'junction');
    writeFileSync(join(cwd, 'block.mjs'), code);
    return (await promisify(execFile)(process.execPath, ['block.mjs'], { cwd, timeout: 50_000 })).stdout;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The same words and punctuation with one space between them, so that only layout may differ. */
const respace = (text: string) => text.match(/[[\]{},]|[^\s[\]{},]+/g)?.join(' ') ?? '';

/**
 * Gives one entry in each list for each `console.log` that is followed by `// =>`. `promised` has the text of those
 * comments, and `printed` has all that the call printed, however many times it ran.
 */
export async function runBlock(code: string): Promise<{ promised: string[]; printed: string[] }> {
  const [start, ...calls] = code.split(CALL);
  if (start.includes('// =>')) throw new Error('A "// =>" must come after a call of console.log.');

  const output = await runModule(start + calls.map((rest, call) => `recordCall(${call}, ${rest}`).join('') + RECORDER);
  const records: [number, string][] = output
    .split('\n')
    .filter((line) => line.startsWith(MARKER))
    .map((line) => JSON.parse(line.slice(MARKER.length)));

  const promised: string[] = [];
  const printed: string[] = [];
  for (const [call, rest] of calls.entries()) {
    const promises = Array.from(rest.matchAll(/\/\/ => (.*)/g), ([, text]) => text);
    if (promises.length === 0) continue;
    const texts = records.filter(([source]) => source === call).map(([, text]) => text);
    promised.push(respace(promises.join(' ')));
    printed.push(respace(texts.join(' ')));
  }
  return { promised, printed };
}
