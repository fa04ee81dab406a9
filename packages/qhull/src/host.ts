import type { Source } from './read/source';
import type { Lines } from './write/numbers';

/** All that a program touches outside itself. Without a file, the standard stream is meant. */
export interface Host<Written> {
  read(file?: string): Source;
  /** Opens the output at once, so that a wrong path is reported before the work. */
  open(file?: string): (lines: Lines) => Written;
  /** Writes a line to standard error. */
  log(line: string): void;
}
