import { Budget } from '@hull/set/internal';
import { HullError } from './error';

/** Holds the large buffers of one computation to the option `memoryLimit`, or throws `LIMIT_EXCEEDED`. */
export class MemoryBudget extends Budget {
  refusal(message: string, cause?: unknown): HullError {
    return new HullError('LIMIT_EXCEEDED', message, cause === undefined ? undefined : { cause });
  }
}
