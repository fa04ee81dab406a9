import { lowestBit, toInteger } from '@hull/geom/internal';

/** Extra bits that absorb the truncation of each term of a series. */
const GUARD_BITS = 24n;
/** Angles kept at a time. Grids repeat few of them, and other inputs ask for few. */
const CACHE_SIZE = 2 ** 16;
/** An angle is a whole number of steps, whose series are summed once, and a rest, whose series is short. */
const STEPS_PER_DEGREE = 2;

/** arctan(1 / n) · 2^bits, by its power series. */
function arctanOfInverse(n: bigint, bits: bigint): bigint {
  let sum = 0n;
  for (let power = (1n << bits) / n, k = 1n; power !== 0n; power /= -n * n, k += 2n) sum += power / k;
  return sum;
}

/** Sines and cosines of degrees as integers in units of 2^-bits, each right to one unit. */
export class Trigonometry {
  readonly #bits: bigint;
  readonly #pi: bigint;
  readonly #known = new Map<number, readonly [bigint, bigint]>();
  readonly #steps = new Map<number, readonly [bigint, bigint]>();

  constructor(bits: number) {
    this.#bits = BigInt(bits) + GUARD_BITS;
    // Machin's formula.
    this.#pi = 16n * arctanOfInverse(5n, this.#bits) - 4n * arctanOfInverse(239n, this.#bits);
  }

  /** For an angle from -180 to 180. Multiples of 90 are exact. */
  sineAndCosine(degrees: number): readonly [bigint, bigint] {
    const quarters = Math.round(degrees / 90);
    const rest = degrees - 90 * quarters;
    let [sine, cosine] = this.#ofSmallAngle(Math.abs(rest));
    if (rest < 0) sine = -sine;
    for (let turn = 0; turn < (quarters + 4) % 4; turn++) [sine, cosine] = [cosine, -sine];
    return [sine, cosine];
  }

  #ofSmallAngle(degrees: number): readonly [bigint, bigint] {
    const known = this.#known.get(degrees);
    if (known) return known;
    const bits = this.#bits;
    const whole = Math.floor(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
    const [stepSine, stepCosine] = this.#steps.get(whole) ?? this.#bySeries(whole);
    this.#steps.set(whole, [stepSine, stepCosine]);
    const [restSine, restCosine] = this.#bySeries(degrees - whole);
    const result = [
      (stepSine * restCosine + stepCosine * restSine) >> (bits + GUARD_BITS),
      (stepCosine * restCosine - stepSine * restSine) >> (bits + GUARD_BITS),
    ] as const;
    if (this.#known.size === CACHE_SIZE) this.#known.clear();
    this.#known.set(degrees, result);
    return result;
  }

  /** With the guard bits. */
  #bySeries(degrees: number): readonly [bigint, bigint] {
    const bits = this.#bits;
    const exponent = Math.min(0, lowestBit(degrees));
    const angle = ((toInteger(degrees, exponent) * this.#pi) / 180n) >> BigInt(-exponent);
    // The terms of exp(ix) go in turn to the cosine, the sine, and their negatives.
    const sums = [0n, 0n, 0n, 0n];
    for (let term = 1n << bits, k = 0; term !== 0n; term = ((term * angle) >> bits) / BigInt(++k)) sums[k % 4] += term;
    return [sums[1] - sums[3], sums[0] - sums[2]];
  }
}
