import { type FlagValues, usageError } from '../../arguments/flag';
import { flagName } from '../../system/wording';
import { COMMON_FLAGS } from '../common-flags';

/** The flags that mean the same in any space. */
export type SharedFlags = FlagValues<typeof COMMON_FLAGS>;

/** Refuses the command's flags for flat space. The first of `own` is the flag that chose another space. */
export function refuseOthers(flags: object, own: readonly string[]): void {
  for (const [name, value] of Object.entries(flags)) {
    if (value === undefined || name === 'quiet' || name in COMMON_FLAGS || own.includes(name)) continue;
    throw usageError(`${flagName(name)} does not work with ${flagName(own[0])}. Leave one of them out.`);
  }
}
