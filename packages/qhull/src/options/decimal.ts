/** The pattern of a real in an option or in a flag of rbox. */
export const DECIMAL = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;

/** The pattern of one or more reals with commas between them. */
export const DECIMAL_LIST = `${DECIMAL}(?:,${DECIMAL})*`;
