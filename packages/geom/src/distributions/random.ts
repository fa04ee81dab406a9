/** A seeded source of uniform numbers in [0, 1) with 53 random bits: the generator sfc32 of Chris Doty-Humphrey. */
export function seededRandom(seed: number): () => number {
  let a = 0x9e3779b9 | 0;
  let b = seed | 0;
  let c = Math.floor(seed / 2 ** 32) | 0;
  let counter = 1;
  const nextWord = (): number => {
    const word = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    return word;
  };
  // Nearby seeds give nearby states until a few rounds have mixed them.
  for (let round = 0; round < 15; round++) nextWord();
  return () => ((nextWord() >>> 5) * 2 ** 26 + (nextWord() >>> 6)) * 2 ** -53;
}

/** The numbers below `count` in random order, by Fisher and Yates's shuffle. */
export function shuffled(count: number, random: () => number): Uint32Array {
  const order = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const j = Math.floor(random() * (i + 1));
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}

/** The golden ratio less 1. Its multiples, modulo 1, are spread more evenly than those of any other number. */
const GOLDEN_STEP = 0.6180339887498949;

/** Number `i` of a sequence of indexes below `count` that covers them evenly, and follows no period in their order. */
export const scatteredIndex = (i: number, count: number): number => Math.floor(((i * GOLDEN_STEP) % 1) * count);
