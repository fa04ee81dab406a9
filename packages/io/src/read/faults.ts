import { HullError } from '@hull/geom';
import { MAX_COUNT } from './limits';

export const parseError = (message: string): HullError => new HullError('PARSE_ERROR', message);

export const limitError = (message: string): HullError => new HullError('LIMIT_EXCEEDED', message);

/** A count with its noun: "1 row", "2 rows". */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

/** Refuses a count from a header that no result could index. Nothing is ever allocated by such a count. */
export function checkCount(count: number, what: string, place: string): number {
  if (count <= MAX_COUNT) return count;
  throw limitError(`${place} declares ${count} ${what}, and the limit is ${MAX_COUNT}. Check the header.`);
}

export function cutShort(found: number, declared: number, what: string): HullError {
  return parseError(
    `The file ends after ${found} of the ${declared} ${what} that its header declares. ` +
      'It is cut short or the count is wrong: get a whole copy, or correct the header.',
  );
}
