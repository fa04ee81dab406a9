import { parseError } from '../faults';
import { checkPosition, type Line, noOutlines, type Outlines, type Position } from './outlines';
import { WKT_TYPES, WktParser, type WktTarget } from './wkt';

/** What a list in parentheses stands for. One that has no type of its own takes its role from the list around it. */
type Role = 'points' | 'line' | 'lines' | 'polygon' | 'polygons' | 'collection';

const ROLES: Readonly<Record<string, Role>> = {
  POINT: 'points',
  MULTIPOINT: 'points',
  LINESTRING: 'line',
  LINEARRING: 'line',
  COMPOUNDCURVE: 'line',
  MULTILINESTRING: 'lines',
  MULTICURVE: 'lines',
  POLYGON: 'polygon',
  TRIANGLE: 'polygon',
  CURVEPOLYGON: 'polygon',
  MULTIPOLYGON: 'polygons',
  MULTISURFACE: 'polygons',
  POLYHEDRALSURFACE: 'polygons',
  TIN: 'polygons',
  GEOMETRYCOLLECTION: 'collection',
};
const MEMBER_ROLES: Readonly<Record<Role, Role>> = {
  points: 'points',
  line: 'line',
  lines: 'line',
  polygon: 'line',
  polygons: 'polygon',
  collection: 'collection',
};

interface OpenList {
  readonly role: Role;
  readonly positions: Position[];
  readonly rings: Line[];
}

class OutlineCollector implements WktTarget {
  readonly outlines = noOutlines();
  /** The lists whose parentheses are open, the outermost first. */
  readonly #lists: OpenList[] = [];

  open(type: string | undefined): void {
    const role = type ? ROLES[type] : MEMBER_ROLES[this.#lists.at(-1)?.role ?? 'collection'];
    this.#lists.push({ role, positions: [], rings: [] });
  }

  add(position: Float64Array, width: number, place: () => string): void {
    const { role, positions } = this.#lists[this.#lists.length - 1];
    if (role === 'points') return;
    if (role !== 'line') throw parseError(`${place()} has a position in too few parentheses for its WKT. Correct it.`);
    positions.push(checkPosition([...position.subarray(0, Math.min(width, 3))], place));
  }

  addEmpty(): void {}

  close(): void {
    const { role, positions, rings } = this.#lists.pop() as OpenList;
    const parent = this.#lists.at(-1);
    if (role === 'polygon') this.outlines.polygons.push(rings);
    if (role !== 'line') return;
    if (parent?.role === 'line') for (const position of positions) parent.positions.push(position);
    else if (parent?.role === 'polygon') parent.rings.push(positions);
    else this.outlines.lines.push(positions);
  }
}

const OPENING = `\\b(${WKT_TYPES})\\s*(?:ZM?|M)?\\s*(?:\\(|EMPTY\\b)`;
const COMMENT_LINE = /^[ \t]*#.*$/gm;

/** The position after the parenthesis that closes the one before `start`, or else the end of the text. */
function endOfList(text: string, start: number): number {
  let end = start;
  for (let depth = 1; depth > 0 && end < text.length; end++) {
    if (text[end] === '(') depth++;
    if (text[end] === ')') depth--;
  }
  return end;
}

/** Whether an opening holds no outline. Besides points, that covers names such as "Golden Triangle (north)". */
function isPassedOver(opening: string, type: string, following: string): boolean {
  if (!opening.endsWith('(') || ROLES[type] === 'points') return true;
  return (type === 'TRIANGLE' || type === 'TIN') && !following.trimStart().startsWith('(');
}

/** The lines and polygons of the WKT anywhere in a text, such as in the cells of a table. Undefined if it has none. */
export function wktOutlines(content: string): Outlines | undefined {
  const text = content.replace(COMMENT_LINE, '');
  const openings = new RegExp(OPENING, 'gi');
  if (text.search(openings) < 0) return undefined;

  const collector = new OutlineCollector();
  const parser = new WktParser(collector);
  let line = 1;
  let counted = 0;
  for (let match = openings.exec(text); match; match = openings.exec(text)) {
    const inside = openings.lastIndex;
    if (isPassedOver(match[0], match[1].toUpperCase(), text.slice(inside))) continue;
    openings.lastIndex = endOfList(text, inside);
    for (; counted < match.index; counted++) if (text[counted] === '\n') line++;
    const lines = text.slice(match.index, openings.lastIndex).split('\n');
    for (const [offset, part] of lines.entries()) parser.feed(part, line + offset);
    if (!parser.isWhole) throw parseError(`Line ${line} has WKT that is cut short. Get a whole copy.`);
  }
  return collector.outlines;
}
