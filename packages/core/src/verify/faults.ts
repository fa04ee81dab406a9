/** One wrong index can break thousands of facets; a few of each kind say enough. */
const SHOWN_PER_KIND = 5;

/** Collects the sentences that `verifyHull` returns. */
export class Faults {
  readonly #kinds = new Map<string, { shown: string[]; count: number }>();

  get any(): boolean {
    return this.#kinds.size > 0;
  }

  /** `kind` is a plural that completes "In all, there are 7 …". */
  add(kind: string, sentence: string): void {
    const entry = this.#kinds.get(kind) ?? { shown: [], count: 0 };
    this.#kinds.set(kind, entry);
    if (entry.count++ < SHOWN_PER_KIND) entry.shown.push(sentence);
  }

  list(): string[] {
    return [...this.#kinds].flatMap(([kind, { shown, count }]) =>
      count > shown.length ? [...shown, `In all, there are ${count} ${kind}.`] : shown,
    );
  }
}
