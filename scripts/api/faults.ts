/** A declaration at the top level of a report that is not exported where it stands. */
const BARE_DECLARATION = /^(?:abstract class|class|const|enum|function|interface|namespace|type) (\w+)/gm;

/** What an API report shows that no public API may have, a sentence for each. */
export function faultsOf(report: string): string[] {
  const captured = (pattern: RegExp): string[] => Array.from(report.matchAll(pattern), ([, text]) => text);
  // One that shares its name with a global is declared under another, and exported on a later line.
  const renamed = captured(/^export \{ (\w+) as /gm);
  const hidden = captured(BARE_DECLARATION).filter((name) => !renamed.includes(name));
  return [
    ...captured(/\(undocumented\)\n\s*(.*)/g).map((declaration) => `\`${declaration}\` has no doc comment.`),
    ...hidden.map((name) => `${name} is named by an export, but is not exported.`),
    ...captured(/^import (.*) from '.*\/internal'/gm).map((names) => `${names} comes from a private entry point.`),
  ];
}
