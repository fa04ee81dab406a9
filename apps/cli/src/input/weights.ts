import type { ReadOptions } from '@hull/io';
import { PointReader } from '@hull/io/internal';

/** The pieces of a file, of which the first can be read more than once. */
export class Rewinder {
  readonly #head: Uint8Array[] = [];
  readonly #rest: AsyncGenerator<Uint8Array>;

  constructor(rest: AsyncGenerator<Uint8Array>) {
    this.#rest = rest;
  }

  /** The columns that the reader takes under these options. */
  async columnsUnder(options: ReadOptions): Promise<readonly (string | number)[]> {
    const reader = new PointReader(options);
    for (let i = 0; !reader.hasPoints; i++) {
      if (i === this.#head.length) {
        const { done, value } = await this.#rest.next();
        if (done) {
          reader.end();
          break;
        }
        this.#head.push(value.slice());
      }
      reader.push(this.#head[i]);
    }
    return reader.take().columns;
  }

  async *pieces(): AsyncGenerator<Uint8Array> {
    yield* this.#head.splice(0);
    yield* this.#rest;
  }
}

/** Options that read the weight as one more, last coordinate. Detected coordinates do not include it again. */
export async function withWeights(
  columnsUnder: (options: ReadOptions) => Promise<readonly (string | number)[]>,
  options: ReadOptions,
  weights: string,
): Promise<ReadOptions> {
  if (Array.isArray(options.columns)) return { ...options, columns: [...options.columns, weights] };
  const [title] = await columnsUnder({ ...options, columns: [weights] });
  const coordinates = (await columnsUnder(options)).filter((column) => column !== title);
  return { ...options, columns: [...coordinates, weights] };
}
