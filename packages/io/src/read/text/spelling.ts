/** What is known of a file's decimal mark. */
export interface Notation {
  readonly mark: '.' | ',';
  /**
   * `assumed`: no number has shown it, so either mark is read where it cannot group thousands.
   * `seen`: numbers have shown it. `grouped`: the other mark is known to group thousands, so `1,234` can be read.
   */
  readonly certainty: 'assumed' | 'seen' | 'grouped';
}

/** For formats in which no comma separates numbers, so that one within a number is a decimal mark. */
export const OPEN_NOTATION: Notation = { mark: '.', certainty: 'assumed' };

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([, '’])(?:\d{2,3}\1)*\d{3}(?:\.\d*)?$/;
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const MISSING = /^(?:|[-?.—–]|--|#?n\/?a|[+-]?nan|[+-]?inf(?:inity)?|[+-]?∞|null|none|nil|missing|#\w[\w/]*[!?]|\*+)$/i;
/** No number is longer, and the patterns above are not tried on what is. */
const LONGEST = 4096;

/** Undoes what editors and spreadsheets do to a number: full-width digits, typeset dashes, a text marker. */
function tidy(cell: string): string {
  if (cell.length > LONGEST) return 'text';
  return cell
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060]/g, '')
    .replace(/[\u2010-\u2013\u2212\ufe63]/g, '-')
    .replace(/\s/g, ' ')
    .replace(/ #.*/, '')
    .trim()
    .replace(/^'(.*?)'?$|^="(.*)"$/, '$1$2')
    .replace(/(?<=[\d.,])d(?=[+-]?\d+$)/i, 'e')
    .replace(/(?<=\d) ?°$/, '');
}

function withMark(text: string, mark: string): number {
  // A comma without a digit on each side is a delimiter, as in "1, 2".
  if (/(?<!\d),|,(?!\d)/.test(text)) return Number.NaN;
  const pointed = mark === '.' ? text : text.replace(/[.,]/g, (found) => (found === ',' ? '.' : ','));
  if (PLAIN.test(pointed)) return Number(pointed);
  return GROUPED.test(pointed) ? Number(pointed.replace(/[, '’]/g, '')) : Number.NaN;
}

/** The value of a cell however it is spelled, or NaN. */
export function readSpelled(cell: string, { mark, certainty }: Notation): number {
  if (mark === '.' && PLAIN.test(cell)) return Number(cell);
  const text = tidy(cell);
  if (EITHER_WAY.test(text)) return certainty === 'grouped' || text.includes(mark) ? withMark(text, mark) : Number.NaN;
  const value = withMark(text, mark);
  return Number.isNaN(value) && certainty === 'assumed' ? withMark(text, mark === '.' ? ',' : '.') : value;
}

/** The decimal marks under which a cell is a number: `both` with one value, `either` with two. */
type Spelling = '.' | ',' | 'both' | 'either' | 'missing' | 'text';

export function spellingOf(cell: string): Spelling {
  const text = PLAIN.test(cell) ? cell : tidy(cell);
  if (EITHER_WAY.test(text)) return 'either';
  if (PLAIN.test(text)) return text.includes('.') ? '.' : 'both';
  const point = !Number.isNaN(withMark(text, '.'));
  const comma = !Number.isNaN(withMark(text, ','));
  if (point || comma) return point && comma ? 'both' : point ? '.' : ',';
  return MISSING.test(text) ? 'missing' : 'text';
}

export function isNumber(cell: string): boolean {
  const spelling = spellingOf(cell);
  return spelling !== 'missing' && spelling !== 'text';
}

export const isWord = (cell: string): boolean => spellingOf(cell) === 'text';
