import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HELP, type Request, readArguments } from './bench/arguments';
import { withResult, withSetting } from './bench/page';
import { RowResult } from './bench/row';
import { Session } from './bench/session';
import { describeResult, describeSetting, summarize } from './bench/terminal';
import { readMarked } from './markdown';
import { DOCS } from './paths';
import { clearScratch } from './scratch';

const PAGE = join(DOCS, 'performance.md');

async function run(request: Request): Promise<void> {
  const written = request.write ? request.selection.filter(({ section }) => !section.terminalOnly) : [];
  // A page without its marks should fail now, not minutes later.
  for (const { section } of written) readMarked(readFileSync(PAGE, 'utf8'), section.name);
  // Leaving through `exit` lets its listeners stop the drivers and remove the input files.
  process.on('SIGINT', () => process.exit(130));
  process.on('SIGTERM', () => process.exit(143));

  const session = new Session(request);
  const results: RowResult[] = [];
  for (const chosen of request.selection) {
    console.log(`\n${chosen.section.title}`);
    for (const row of chosen.rows) {
      const result = new RowResult(row);
      await row.measure(session, result);
      clearScratch();
      results.push(result);
      console.log(describeResult(result));
      if (!written.includes(chosen)) continue;
      const page = withResult(readFileSync(PAGE, 'utf8'), chosen.section, result);
      writeFileSync(PAGE, withSetting(page, session.describe()));
    }
  }
  console.log(`\n${describeSetting(session)}\n${summarize(results)}`);
  if (results.some((result) => result.hasFault)) process.exitCode = 1;
}

try {
  const request = readArguments(process.argv.slice(2));
  if (request.help) console.log(HELP);
  else await run(request);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
