import { describe, HullError } from './error';

/** What one option accepts. `expected` completes the sentence "Option x must be …". */
export interface OptionRule {
  readonly expected: string;
  accepts(value: unknown): boolean;
}

export function oneOf(...choices: readonly unknown[]): OptionRule {
  return { expected: `one of ${choices.map(describe).join(', ')}`, accepts: (value) => choices.includes(value) };
}

export function numberThat(expected: string, holds: (value: number) => boolean): OptionRule {
  return { expected, accepts: (value) => typeof value === 'number' && holds(value) };
}

export const A_FUNCTION: OptionRule = { expected: 'a function', accepts: (value) => typeof value === 'function' };

/** For an option whose parts are checked where it is read. */
export function anObject(expected: string): OptionRule {
  return { expected, accepts: (value) => typeof value === 'object' && value !== null };
}

/** Throws `INVALID_OPTION` unless each option that is set has a rule and meets it. */
export function checkOptions(options: unknown, rules: Readonly<Record<string, OptionRule>>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new HullError('INVALID_OPTION', `Options must be an object, but received ${describe(options)}.`);
  }
  for (const name of Object.keys(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new HullError('INVALID_OPTION', `Unknown option '${name}'. Use one of: ${Object.keys(rules).join(', ')}.`);
    }
    const value = (options as Record<string, unknown>)[name];
    const { expected, accepts } = rules[name];
    if (value !== undefined && !accepts(value)) {
      throw new HullError('INVALID_OPTION', `Option '${name}' must be ${expected}, but received ${describe(value)}.`);
    }
  }
}
