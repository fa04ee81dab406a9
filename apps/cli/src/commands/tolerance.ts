import type { FlatPoints, Tolerance } from '@hull/geom';
import { toleranceFor } from '@hull/geom/internal';
import type { Flag } from '../arguments/flag';
import { distance } from '../arguments/kinds';

const fixed = distance(
  'DISTANCE',
  "Count what is this near as the same, for rounded data: a distance, or auto for the input's own round-off",
);
const tolerance: Flag<Tolerance> = {
  ...fixed,
  heading: 'Input',
  expected: `${fixed.expected}, or auto`,
  parse: (given) => (/^auto$/i.test(given) ? 'auto' : fixed.parse(given)),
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

/** The last line of the summary of an exact result in which round-off shows. */
export const THIN_PARTS_ADVICE =
  "Some parts are thinner than the input's round-off. Add --tolerance auto to leave them out.\n";
