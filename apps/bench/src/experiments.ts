import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { balance } from './experiments/balance';
import { incremental, partition, selection } from './experiments/comparisons';
import { approximate, dimension } from './experiments/size';
import { replaceMarked, table } from './markdown';
import { DOCS } from './paths';

const PAGE = join(DOCS, 'experiments.md');

mkdirSync(join(DOCS, 'images'), { recursive: true });
for (const [name, run] of Object.entries({ selection, partition, balance, dimension, approximate, incremental })) {
  const { rows, charts } = run();
  for (const chart of charts) writeFileSync(join(DOCS, 'images', `${chart.name}.svg`), chart.svg);
  const content = [...charts.map((chart) => `![${chart.title}](images/${chart.name}.svg)`), table(rows)].join('\n\n');
  writeFileSync(PAGE, replaceMarked(readFileSync(PAGE, 'utf8'), name, content));
  console.log(`${name}\n\n${table(rows)}\n`);
}
console.log('Wrote docs/experiments.md, and its charts in docs/images.');
