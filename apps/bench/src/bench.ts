import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HELP, type Request, readArguments } from './bench/arguments';
import { reportSection, reportSetting } from './bench/report';
import { Session } from './bench/session';
import { replaceMarked } from './markdown';
import { DOCS } from './paths';

const PAGE = join(DOCS, 'performance.md');
const pageWith = (report: string): string => replaceMarked(readFileSync(PAGE, 'utf8'), 'bench', report);

async function run(request: Request): Promise<void> {
  // A page without its marks should fail now, not minutes later.
  if (request.write) pageWith('');
  const session = new Session(request, mkdtempSync(join(tmpdir(), 'hull-bench-')));
  process.on('exit', () => rmSync(session.folder, { recursive: true }));
  process.on('SIGINT', () => process.exit(130));

  const tables: string[] = [];
  for (const section of request.sections) tables.push(await reportSection(section, session));
  const report = [reportSetting(session), ...tables].join('\n\n');
  console.log(report);
  if (request.write) writeFileSync(PAGE, pageWith(report));
  if (session.hasFault) process.exitCode = 1;
}

try {
  const request = readArguments(process.argv.slice(2));
  if (request.help) console.log(HELP);
  else await run(request);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
