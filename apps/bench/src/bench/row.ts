import type { Outcome } from './race';
import type { Session } from './session';

/** One table of results. */
export interface Section {
  /** Selects it on the command line, and names its marks in docs/performance.md. */
  readonly name: string;
  readonly title: string;
  readonly rows: readonly Row[];
  /** Whether it runs only when it or its rows are named. */
  readonly onRequest?: boolean;
  /** Whether it has too many rows to list in the help or in docs/performance.md. */
  readonly terminalOnly?: boolean;
}

export interface Row {
  readonly name: string;
  readonly title: string;
  /** Fills in the result. */
  measure(session: Session, result: RowResult): Promise<void>;
}

/** Something that Hull should achieve, and whether it did. That is undefined if the measurement cannot tell. */
export interface Verdict {
  readonly floor: string;
  readonly isMet: boolean | undefined;
}

/** What one row found. Its cells and notes go to the terminal and to the docs; its verdicts only to the terminal. */
export class RowResult {
  readonly row: Row;
  /** By the headings of their columns. */
  readonly cells: Record<string, string> = {};
  readonly notes: string[] = [];
  readonly verdicts: Verdict[] = [];
  /** Whether Hull failed or gave a wrong answer. A missed floor is no fault. */
  hasFault = false;

  constructor(row: Row) {
    this.row = row;
  }

  /** Records whether a floor was met. */
  judge(floor: string, isMet: boolean | undefined): void {
    this.verdicts.push({ floor, isMet });
  }

  /** Records that Hull did not finish. */
  fail(outcome: Outcome): void {
    this.hasFault = true;
    this.notes.push(outcome.kind === 'failed' ? `Hull failed: ${outcome.cause}` : 'Hull was cut off.');
  }

  /** Records why a rival failed, if it did. */
  noteFailure(rival: string, outcome: Outcome | undefined): void {
    if (outcome?.kind === 'failed') this.notes.push(`${rival} failed: ${outcome.cause}`);
  }
}
