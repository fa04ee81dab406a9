import type { FlatPoints, Tolerance } from '@hull/geom';
import { toleranceFor } from '@hull/geom/internal';
import type { Flag } from '../arguments/flag';
import { toNumber } from '../arguments/kinds';

const tolerance: Flag<Tolerance> = {
  help: "Count what is this near as the same, for rounded data: a distance, or auto for the input's own round-off",
  heading: 'Input',
  placeholder: 'DISTANCE',
  expected: 'a number of at least 0, or auto',
  parse(given) {
    if (given.toLowerCase() === 'auto') return 'auto';
    return toNumber(given) >= 0 ? toNumber(given) : undefined;
  },
};

/** The flag `--tolerance`, for every command that computes. */
export const TOLERANCE_FLAGS = { tolerance };

/**
 * The library's option `tolerance` for the flag. The command holds all coordinates as doubles, so `auto` is settled
 * here, where the number type of the file is still known.
 */
export function toleranceOf(flags: { readonly tolerance?: Tolerance }, points: FlatPoints): number | undefined {
  return flags.tolerance === undefined ? undefined : toleranceFor(points, flags.tolerance);
}

/** A summary, and after it the advice for an exact result that has parts thinner than round-off. */
export function* withThinPartsAdvice(summary: Iterable<string | Uint8Array>): Generator<string | Uint8Array> {
  yield* summary;
  yield 'Some parts are thinner than round-off. If the coordinates were rounded, add --tolerance auto.\n';
}
