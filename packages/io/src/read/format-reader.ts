/** The first bytes of a file. */
export interface Head {
  readonly bytes: Uint8Array;
  /** Whether they are all of it. */
  readonly whole: boolean;
}

/** The parser of one format. It is given the file piece by piece. */
export interface FormatReader {
  /** Reads the whole records in `bytes` and returns how many bytes they took. The rest is given again, with more. */
  read(bytes: Uint8Array, last: boolean): number;
  /** Called after the last piece, to check that nothing is missing. */
  finish(): void;
}
