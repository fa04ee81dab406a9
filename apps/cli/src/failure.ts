import { HullError, type HullErrorCode } from '@hull/geom';
import { tell } from './system/terminal';
import { allInFlagTerms, inFlagTerms } from './system/wording';

const STATUSES: Readonly<Record<HullErrorCode, number>> = {
  INVALID_INPUT: 1,
  PARSE_ERROR: 1,
  INVALID_OPTION: 2,
  LIMIT_EXCEEDED: 3,
};

/** How the runtime refuses an array or a string that is too large. */
const TOO_LARGE = /allocation failed|Invalid (?:string|array|typed array) length|maximum size exceeded/i;

/** Explains a failure and returns its exit status. A bug of ours is thrown on, to be shown with its stack. */
export function reportFailure(error: unknown, helpCommand: string): number {
  if (error instanceof RangeError && TOO_LARGE.test(error.message)) {
    tell(`The result is more than this runtime can hold (${error.message}). Use fewer points or another format.`);
    return STATUSES.LIMIT_EXCEEDED;
  }
  if (!(error instanceof HullError)) throw error;
  const { code, message } = error;
  if (code === 'INVALID_OPTION') tell(`${allInFlagTerms(message)}\nSee '${helpCommand}'.`);
  else tell(code === 'LIMIT_EXCEEDED' ? allInFlagTerms(message) : inFlagTerms(message));
  return STATUSES[code];
}
