// The driver of one side of a contest: see contenders/protocol.ts. Its arguments are ID SIDE SCALE.

import { createInterface } from 'node:readline';
import type { Reply } from './contenders/protocol';
import { CONTESTS } from './contests/all';
import type { Side } from './contests/contest';

const [id, side, scale] = process.argv.slice(2);
const runs = await CONTESTS.find((contest) => contest.id === id)?.prepare(Number(scale));
const run = runs?.[side as Side];
if (!runs || !run) throw new Error(`There is no contest '${id}' with a side '${side}'.`);
console.log('{}');

for await (const line of createInterface({ input: process.stdin })) {
  const calls = Number(line);
  let total = 0;
  for (let call = 0; call < calls; call++) total += await run();
  const reply: Reply = { milliseconds: total / calls, points: 0, pieces: runs.outputSize?.() ?? 0, checksum: 0 };
  console.log(JSON.stringify(reply));
}
// A native peer's driver would keep this process alive. It ends when its input closes.
process.exit();
