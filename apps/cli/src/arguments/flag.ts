import { HullError } from '@hull/geom';

/** One flag of a command. Its key in a {@link FlagTable} is the library's name for it; users type that in kebab case. */
export interface Flag<Value> {
  readonly help: string;
  readonly heading?: string;
  readonly short?: string;
  /** What the help shows for the value. A switch has none. */
  readonly placeholder?: string;
  /** The meaning of the flag without a value, if it may stand alone. */
  readonly alone?: Value;
  /** Completes the sentence "--flag must be …". */
  readonly expected: string;
  /** The value that the text stands for, or undefined if it is not acceptable. */
  parse(text: string): Value | undefined;
}

export type FlagTable = Readonly<Record<string, Flag<unknown>>>;

/** The flags of a table that were given. */
export type FlagValues<Table extends FlagTable> = {
  readonly [Name in keyof Table]?: Table[Name] extends Flag<infer Value> ? Value : never;
};

export const usageError = (message: string): HullError => new HullError('INVALID_OPTION', message);

/** The same flags, listed in the help under a heading of their own. */
export function section<Table extends FlagTable>(heading: string, table: Table): Table {
  return Object.fromEntries(Object.entries(table).map(([key, flag]) => [key, { ...flag, heading }])) as Table;
}
