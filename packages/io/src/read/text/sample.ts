import type { Head } from '../format-reader';
import { findLineEnd, LINE_FEED, RETURN } from './ascii';
import { decodeText } from './encoding';

/** A line from the head of a file. */
export interface SampleLine {
  readonly number: number;
  readonly text: string;
  readonly comment: boolean;
}

/** The first lines of a file that are not blank. */
export interface Sample {
  readonly lines: readonly SampleLine[];
  /** Whether they are all that the file has. */
  readonly whole: boolean;
  /** Whether any of them was not UTF-8. */
  readonly legacy: boolean;
  /** How many lines of the file are neither blank nor comments, if its head is all of it. */
  countContentLines(): number | undefined;
}

/** Lines that are neither blank nor comments: enough to see past a long preamble, and quick to try five ways. */
export const SAMPLE_LINES = 200;

/** The start of a comment, or of Markdown's fence. A spreadsheet's error, such as #DIV/0!, is a cell and no comment. */
export const COMMENT = /^\s*(?:#(?!N\/A\b|[A-Z\d/]+[!?]|#+[,;\t])#*|\/\/+|%+|```)/;

export const withoutComments = <Line extends { readonly comment: boolean }>(lines: readonly Line[]): Line[] =>
  lines.filter(({ comment }) => !comment);

export function sampleLines(head: Head, limit: number = SAMPLE_LINES): Sample {
  const { bytes, whole } = head;
  const lines: SampleLine[] = [];
  let legacy = false;
  let start = 0;
  for (let number = 1, content = 0; start < bytes.length && content < limit; number++) {
    const end = findLineEnd(bytes, start);
    if (end === bytes.length && !whole) break;
    const text = decodeText(bytes.subarray(start, end), () => {
      legacy = true;
    });
    const comment = COMMENT.test(text);
    if (/[^\s,;\p{Cc}]/u.test(text)) {
      lines.push({ number, text, comment });
      if (!comment) content++;
    }
    start = end + (bytes[end] === RETURN && bytes[end + 1] === LINE_FEED ? 2 : 1);
  }
  return {
    lines,
    whole: whole && start >= bytes.length,
    legacy,
    countContentLines: () => (whole ? withoutComments(sampleLines(head, Infinity).lines).length : undefined),
  };
}
