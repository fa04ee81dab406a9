// The driver of the JavaScript libraries: see contenders/protocol.ts. The library's name comes before the arguments.

import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { LIBRARIES } from './contenders/libraries';
import type { Task } from './contenders/protocol';

const [library, task, dimension, count, file] = process.argv.slice(2);
const prepare = LIBRARIES[library][task as Task];
if (!prepare) throw new Error(`${library} does not do the task '${task}'.`);

const bytes = readFileSync(file);
const coordinates = new Float64Array(bytes.buffer, bytes.byteOffset, bytes.length / 8);
// A program that made its points has touched their pages. On a virtual machine, reading a file in does not.
if (coordinates.includes(Infinity)) throw new Error(`${file} holds an infinite coordinate.`);
const solve = await prepare({ coordinates, dimension: Number(dimension), count: Number(count) });
console.log('{}');

for await (const line of createInterface({ input: process.stdin })) {
  const calls = Number(line);
  const start = performance.now();
  for (let call = 1; call < calls; call++) solve();
  const sumUp = solve();
  const milliseconds = (performance.now() - start) / calls;
  console.log(JSON.stringify({ milliseconds, ...sumUp() }));
}
