import { HullError, type HullErrorCode } from '@hull/geom';

/** Qhull's exit statuses. */
export const STATUS = { done: 0, input: 1, flat: 2, memory: 4, internal: 5 } as const;

/** The `HullError` that stops one of Qhull's programs. */
export class QhullError extends HullError {
  /** The program's exit status: 1 for bad input or options, 2 for flat input, 4 for memory, 5 for a failed `Tv`. */
  readonly status: number;

  constructor(code: HullErrorCode, message: string, status: number = STATUS.input) {
    super(code, message);
    this.status = status;
  }
}

export const optionError = (message: string): QhullError => new QhullError('INVALID_OPTION', message);

export const parseError = (message: string): QhullError => new QhullError('PARSE_ERROR', message);

export const inputError = (message: string, status?: number): QhullError =>
  new QhullError('INVALID_INPUT', message, status);

/** Gives a library's error its exit status. Anything else is a bug, and is thrown on. */
export function withStatus(error: unknown): QhullError {
  if (error instanceof QhullError) return error;
  if (!(error instanceof HullError)) throw error;
  return new QhullError(error.code, error.message, error.code === 'LIMIT_EXCEEDED' ? STATUS.memory : STATUS.input);
}
