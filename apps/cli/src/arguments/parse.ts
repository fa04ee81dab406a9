import { parseArgs } from 'node:util';
import { flagName } from '../system/wording';
import { type Flag, type FlagTable, type FlagValues, usageError } from './flag';
import { toNumber } from './kinds';
import { suggest } from './suggest';

interface Arguments<Table extends FlagTable> {
  readonly flags: FlagValues<Table>;
  readonly operands: readonly string[];
}

function tokenize(args: string[], table: FlagTable) {
  const options = Object.entries(table).map(([key, { alone, short }]) => [
    flagName(key).slice(2),
    { type: alone === undefined ? 'string' : 'boolean', ...(short && { short }) },
  ]);
  // Strict parsing would refuse a value that begins with a minus sign.
  return parseArgs({ args, options: Object.fromEntries(options), strict: false, tokens: true }).tokens;
}

function readValue(name: string, flag: Flag<unknown>, given: string | undefined): unknown {
  if (given === undefined && flag.alone !== undefined) return flag.alone;
  if (given === undefined || /^--[a-z]/.test(given)) throw usageError(`${name} needs a value: ${flag.expected}.`);
  const value = flag.parse(given);
  if (value === undefined) throw usageError(`${name} must be ${flag.expected}, but received '${given}'.`);
  return value;
}

/** Splits arguments into checked flags and operands. A repeated flag keeps its last value. */
export function parseArguments<Table extends FlagTable>(args: string[], table: Table): Arguments<Table> {
  const keys = new Map(Object.keys(table).map((key) => [flagName(key), key]));
  const flags: Record<string, unknown> = {};
  const operands: string[] = [];
  const tokens = tokenize(args, table);
  for (let token = tokens.shift(); token; token = tokens.shift()) {
    if (token.kind === 'positional') operands.push(token.value);
    if (token.kind !== 'option') continue;
    const name = `--${token.name}`;
    const key = keys.get(name);
    if (key === undefined) throw usageError(`Unknown flag ${token.rawName}.${suggest(token.rawName, keys.keys())}`);
    let given = token.value;
    // A flag whose value is optional takes the next argument only if that is a number.
    const next = tokens[0];
    const isOpen = given === undefined && table[key].placeholder !== undefined;
    if (isOpen && next?.kind === 'positional' && !Number.isNaN(toNumber(next.value))) {
      given = next.value;
      tokens.shift();
    }
    flags[key] = readValue(name, table[key], given);
  }
  return { flags: flags as FlagValues<Table>, operands };
}
