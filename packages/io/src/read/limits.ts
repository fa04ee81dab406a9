/** A file's format and layout are settled from this many bytes, however they arrive. */
export const HEAD_BYTES = 2 ** 20;

/** The longest line of text, or CSV record, in bytes. */
export const MAX_LINE_BYTES = 2 ** 24;

/** The most columns, keys or properties that one point's record may have. */
export const MAX_COLUMNS = 2 ** 14;

/** The deepest nesting of JSON arrays and objects. */
export const MAX_NESTING = 64;

/** The largest JSON value that is parsed in one piece, in bytes. */
export const MAX_JSON_BYTES = 2 ** 28;

/** The largest count that a header may declare, since results hold 32-bit indexes. */
export const MAX_COUNT = 2 ** 32 - 1;

/** The largest NumPy array in Fortran order, which must be held whole, in bytes. */
export const MAX_FORTRAN_BYTES = 2 ** 30;
