/** Levenshtein's distance, a row at a time. */
function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (from[i] === to[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length];
}

/** A sentence, with a space before it, that offers the name which `word` most likely misspells; or nothing. */
export function suggest(word: string, names: Iterable<string>): string {
  const [nearest] = [...names]
    .map((name) => ({ name, edits: word.length > 3 && name.startsWith(word) ? 0 : editDistance(word, name) }))
    .filter(({ edits }) => edits <= Math.min(2, word.length / 3))
    .sort((a, b) => a.edits - b.edits);
  return nearest ? ` Did you mean ${nearest.name}?` : '';
}
