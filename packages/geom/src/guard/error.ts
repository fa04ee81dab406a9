/** The kind of fault that a {@link HullError} reports. */
export type HullErrorCode = 'INVALID_INPUT' | 'INVALID_OPTION' | 'PARSE_ERROR' | 'LIMIT_EXCEEDED';

/** The one error that Hull throws. Its message says what is wrong, where, and what to do. */
export class HullError extends Error {
  /** Always `'HullError'`. */
  override readonly name: string = 'HullError';
  /** The kind of fault, for a program to act on. */
  readonly code: HullErrorCode;

  constructor(code: HullErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 40 ? `${value.slice(0, 40)}…` : value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}
