/** The kind of fault that a {@link HullError} reports. */
export type HullErrorCode = 'INVALID_INPUT' | 'INVALID_OPTION' | 'PARSE_ERROR' | 'LIMIT_EXCEEDED';

const MARK: unique symbol = /* @__PURE__ */ Symbol.for('@hull/geom.HullError');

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

  /** A program may hold several copies of this package, so `instanceof` knows the errors of all of them. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method, and keeps the usual test.
    if (this !== HullError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && MARK in value;
  }

  /** @internal */
  get [MARK](): true {
    return true;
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

/** The error for bad input. */
export const invalidInput = (message: string): HullError => new HullError('INVALID_INPUT', message);
