import { wordsOf } from '../text/cursor';
import { type Sample, withoutComments } from '../text/sample';

/** The keyword, whose prefixes say what a vertex has. Some writers leave no blank between it and the first count. */
export const OFF_KEYWORD =
  /^\s*(?<texture>ST)?(?<colors>C)?(?<normals>N)?(?<extraAxis>4)?(?<anyDimension>n)?OFF(?=[\s\d#]|$)/;

/** Geomview wraps its objects in braces and lists, and may give their appearance first. */
export const OOGL_START = /^(?:\{\s*=?\s*(?:appearance|LIST|(?:ST)?C?N?4?n?OFF)\b|appearance\s*\{|LIST\s*[{#])/;

/** What the lines above the vertices declare. */
export interface OffHeader {
  readonly dimension: number;
  /** The numbers of a vertex with its normal and texture. A color adds any number more, up to the end of the line. */
  readonly width: number;
  readonly hasColors: boolean;
  readonly vertices: number;
  readonly faces: number;
}

/** Whether text is OFF. The keyword is optional, and Qhull writes the dimension in its place. */
export function looksLikeOff(sample: Sample, first: string, extension: string): boolean {
  if (OFF_KEYWORD.test(first)) return true;
  const lines = withoutComments(sample.lines);
  const above = /^\s*[1-9]\s*$/.test(first) ? 1 : 0;
  const counts = /^\s*(\d+)\s+(\d+)\s+\d+\s*$/.exec(lines[above]?.text ?? '');
  if (!counts) return false;
  const [vertices, faces] = counts.slice(1).map(Number);
  if (extension === 'off' && !sample.whole) return true;
  // Counts that match the lines tell the file from a table. Without the extension, it takes a face at the end too.
  const [corners, ...indexes] = wordsOf(lines[lines.length - 1].text);
  const endsWithFace = faces > 0 && indexes.length >= 3 && indexes.length >= Number(corners) && /^\d+$/.test(corners);
  const fits = sample.whole && lines.length === above + 1 + vertices + faces;
  if (extension === 'off') return fits || endsWithFace;
  return fits && (above === 1 ? faces > 0 && indexes.length === Number(corners) : endsWithFace);
}

/**
 * Whether the vertices below `line` break their lines freely, as the format allows. Most files have a vertex on each
 * line, perhaps with colors that they do not declare. Those are read by lines, so that a short line shifts nothing.
 */
export function breaksLinesFreely(sample: Sample, line: number, header: OffHeader): boolean {
  const content = withoutComments(sample.lines);
  const below = content.filter(({ number, text }) => number > line && /\d/.test(text));
  const widths = below.slice(0, header.vertices).map(({ text }) => wordsOf(text).length);
  const usual = widths.filter((width) => width === header.width || width === header.dimension);
  if (header.hasColors || (widths.length > 0 && 2 * usual.length >= widths.length)) return false;
  if (widths.length === 0 || widths.some((width) => width < header.dimension)) return true;
  const total = sample.countContentLines();
  if (total === undefined) return widths.some((width) => width !== widths[0]);
  return total - (content.length - below.length) !== header.vertices + header.faces;
}
