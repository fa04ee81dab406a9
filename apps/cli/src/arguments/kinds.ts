import type { Flag } from './flag';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The finite number that the text spells, or NaN. `Number` alone would take '' and '0x10' too. */
export function toNumber(text: string): number {
  const value = DECIMAL.test(text.trim()) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

export function toggle(help: string): Flag<boolean> {
  return { help, alone: true, expected: 'given without a value', parse: () => undefined };
}

export function text(placeholder: string, help: string): Flag<string> {
  return { help, placeholder, expected: 'some text', parse: (given) => given || undefined };
}

export function choice<const Choice extends string>(choices: readonly Choice[], help: string): Flag<Choice> {
  return {
    help: `${help}: ${choices.join(', ')}`,
    placeholder: 'NAME',
    expected: `one of ${choices.join(', ')}`,
    parse: (given) => choices.find((name) => name === given.toLowerCase()),
  };
}

export function wholeNumber(least: number, most: number, help: string): Flag<number> {
  return {
    help,
    placeholder: 'N',
    expected: most === Infinity ? `a whole number of at least ${least}` : `a whole number from ${least} to ${most}`,
    parse(given) {
      const value = toNumber(given);
      return Number.isSafeInteger(value) && value >= least && value <= most ? value : undefined;
    },
  };
}

export function distance(placeholder: string, help: string): Flag<number> {
  return {
    help,
    placeholder,
    expected: 'a number of at least 0',
    parse: (given) => (toNumber(given) >= 0 ? toNumber(given) : undefined),
  };
}

export function numbers(placeholder: string, help: string): Flag<number[]> {
  return {
    help,
    placeholder,
    expected: 'numbers with commas between them, such as 1,-2.5,0',
    parse(given) {
      const values = given.split(',').map(toNumber);
      return values.some(Number.isNaN) ? undefined : values;
    },
  };
}

export function byteSize(help: string): Flag<number> {
  return {
    help,
    placeholder: 'SIZE',
    expected: 'a positive number of bytes, which may end in K, M, G or T, such as 512M',
    parse(given) {
      const [, amount, unit = ''] = /^(.*?)(?:([kmgt])i?)?b?$/is.exec(given) ?? [];
      const power = ['', 'k', 'm', 'g', 't'].indexOf(unit.toLowerCase());
      const bytes = toNumber(amount) * 1024 ** power;
      return bytes > 0 ? bytes : undefined;
    },
  };
}
