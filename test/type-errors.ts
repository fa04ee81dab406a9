import { join, resolve } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../scripts/workspace';

/** As strict as TypeScript gets, except that the docs are plain JavaScript and need not annotate parameters. */
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noImplicitAny: false,
  allowJs: true,
  checkJs: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: [],
};

/** Checks blocks of code against the built declarations, as if each were a file among the examples. */
export function typeErrorsOf(blocks: { name: string; code: string }[]): string[] {
  const files = new Map(blocks.map((block, i) => [join(ROOT, `examples/block-${i}.js`), block]));
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => files.get(resolve(path))?.code ?? ts.sys.readFile(path);

  const program = ts.createProgram([...files.keys()], OPTIONS, host);
  return [...files].flatMap(([path, { name }]) => {
    const file = program.getSourceFile(path);
    if (!file) return [`${name}: It was not compiled.`];
    return program
      .getSemanticDiagnostics(file)
      .map(({ messageText }) => `${name}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  });
}
