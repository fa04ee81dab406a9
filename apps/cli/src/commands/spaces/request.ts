import { type FlagValues, usageError } from '../../arguments/flag';
import { INPUT_FLAGS } from '../../input/flags';
import { OUTPUT_FLAGS } from '../../output/result';
import { flagName } from '../../system/wording';
import { LIMIT_FLAGS } from '../limits';
import { TOLERANCE_FLAGS } from '../tolerance';

const SHARED_FLAGS = { ...INPUT_FLAGS, ...OUTPUT_FLAGS, ...LIMIT_FLAGS, ...TOLERANCE_FLAGS };

/** The flags that mean the same in any space. */
export type SharedFlags = FlagValues<typeof SHARED_FLAGS>;

/** Refuses the command's flags for flat space. The first of `own` is the flag that chose another space. */
export function refuseOthers(flags: object, own: readonly string[]): void {
  for (const [name, value] of Object.entries(flags)) {
    if (value === undefined || name === 'quiet' || name in SHARED_FLAGS || own.includes(name)) continue;
    throw usageError(`${flagName(name)} does not work with ${flagName(own[0])}. Leave one of them out.`);
  }
}
