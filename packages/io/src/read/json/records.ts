import { type Angle, findAngles, needsSign, notesOnAngles, readAngle } from '../columns/angles';
import { namesAxes } from '../columns/axes';
import { type Choice, chooseColumns, NO_CHOICE } from '../columns/choose';
import { type Field, kindOf } from '../columns/fields';
import { listNames } from '../columns/names';
import { counted, limitError, parseError } from '../faults';
import { MAX_COLUMNS } from '../limits';
import type { PointSink } from '../sink';
import { isWord } from '../text/spelling';
import type { Piece } from './parse';
import { isContainer, isObject, leavesOf, notationOf, numberOf, type Path, textOf, valueAt } from './values';

/** Keys under which people keep points, or one point's coordinates. */
export const POINT_KEYS = /^(?:points?|vertices|positions?|pos|coordinates|coords|xyz?|location|data|rows)$/i;

/** The records that settle which keys there are. */
const SAMPLE_RECORDS = 200;

type Entry = readonly [record: unknown, piece: Piece, path: Path];

/** The row that sets the length of all: the first, unless most are longer. */
function modelRow(first: unknown[], records: readonly unknown[]): unknown[] {
  const rows = records.filter(Array.isArray).sort((a, b) => a.length - b.length);
  const median = rows[(rows.length - 1) >> 1];
  return median.length > first.length ? median : first;
}

/** Where a further coordinate would lie after the one at `path`: next in its array, or under the key z. */
function nextAxisOf(path: Path): Path {
  const key = path.at(-1);
  if (typeof key === 'number') return path.with(-1, key + 1);
  return path.with(-1, key === 'Y' ? 'Z' : 'z');
}

/** Reads rows or objects, a point each, as the rows of a table. */
export class Records {
  readonly #sink: PointSink;
  /** The names of the cells of each row, where they are given apart from the rows. */
  readonly #names: readonly unknown[] | undefined;
  /** The first records, until there are enough to settle the fields. */
  #waiting: Entry[] | undefined = [];
  /** Where each field lies in a record. */
  #paths: Path[] = [];
  #choice: Choice = NO_CHOICE;
  #angles: readonly (Angle | undefined)[] = [];
  #row = new Float64Array(0);
  /** Where one more coordinate would be, if a later point had more than the others. */
  #beyond: Path | undefined;

  constructor(sink: PointSink, names?: readonly unknown[]) {
    this.#sink = sink;
    this.#names = names;
  }

  add(record: unknown, piece: Piece, path: Path): void {
    if (!this.#waiting) this.#addPoint(record, piece, path);
    else if (this.#waiting.push([record, piece, path]) === SAMPLE_RECORDS) this.finish();
  }

  finish(): void {
    const entries = this.#waiting;
    if (!entries?.length) return;
    this.#waiting = undefined;
    const [[first, piece, path]] = entries;
    const header = this.#isHeader(first) ? first : undefined;
    const body = entries.slice(header ? 1 : 0);
    if (body.length === 0) return;
    const records = body.map(([record]) => record);
    this.#settle(records, this.#names ?? header, () => piece.placeOf(path));
    for (const entry of body) this.#addPoint(...entry);
  }

  #isHeader(first: unknown): first is unknown[] {
    if (this.#names || !Array.isArray(first)) return false;
    const isName = (cell: unknown): boolean => typeof cell === 'string' && isWord(cell);
    return this.#sink.options.header ?? (first.length > 0 && first.every(isName));
  }

  #settle(records: readonly unknown[], header: readonly unknown[] | undefined, place: () => string): void {
    const first = records.find(isContainer);
    if (Array.isArray(first) && first.some(Array.isArray)) {
      throw parseError(`${place()} holds a list of rows where one point belongs. Join the lists into one.`);
    }
    const model = Array.isArray(first) ? modelRow(first, records) : undefined;
    // Objects may each leave out some keys.
    const found = new Map<string, Path>();
    for (const record of model ? [model] : records.filter(isObject)) {
      for (const path of leavesOf(record)) {
        if (found.set(path.join('.'), path).size > MAX_COLUMNS) {
          throw limitError(
            `${place()} starts records of more than ${MAX_COLUMNS} values. Give an array with a row for each point.`,
          );
        }
      }
    }
    this.#paths = [...found.values()];
    const fields = [...found].map(([name, path]) => ({
      name: typeof path[0] === 'number' && path.length === 1 ? header && textOf(header[path[0]]) : name,
      kind: kindOf(records.map((record) => textOf(valueAt(record, path)))),
    }));
    const { options } = this.#sink;
    const named = options.columns !== undefined || namesAxes(fields.map(({ name }) => name ?? ''));
    this.#choice = chooseColumns(fields, options, named ? undefined : this.#arrayMember(fields, place));
    this.#row = new Float64Array(fields.length);
    this.#sink.select(this.#choice);
    const names = fields.map(({ name }) => name);
    const { picks } = this.#choice;
    this.#angles = findAngles(names, picks, (field) =>
      records.map((each) => textOf(valueAt(each, this.#paths[field]))),
    );
    for (const note of notesOnAngles(this.#angles, names, picks)) this.#sink.warn(note);

    if (model) this.#beyond = [model.length];
    else if (!options.columns) this.#beyond = nextAxisOf(this.#paths[picks[picks.length - 1]]);
    if (this.#beyond && found.has(this.#beyond.join('.'))) this.#beyond = undefined;
  }

  /** The fields of the array that holds the coordinates, in objects such as `{ "id": 7, "position": [1, 2] }`. */
  #arrayMember(fields: readonly Field[], place: () => string): number[] | undefined {
    const owners = this.#paths.map((path, field) =>
      path.length > 1 && typeof path.at(-1) === 'number' && fields[field].kind === 'number'
        ? path.slice(0, -1).join('.')
        : '',
    );
    const all = [...new Set(owners)].filter((owner) => owner !== '');
    const likely = all.length > 1 ? all.filter((owner) => POINT_KEYS.test(owner)) : all;
    if (all.length === 0) return undefined;
    if (likely.length === 1) return owners.flatMap((owner, field) => (owner === likely[0] ? [field] : []));
    throw parseError(
      `${place()} holds several arrays: ${listNames(all)}. Choose the coordinates with the option 'columns'.`,
    );
  }

  #coordinateOf(record: unknown, axis: number): number {
    const paths = this.#paths;
    const { options } = this.#sink;
    const value = valueAt(record, paths[this.#choice.picks[axis]]);
    const angle = this.#angles[axis];
    if (!angle || (typeof value !== 'string' && !needsSign(angle))) return numberOf(value, options);
    const marked = angle.marker < 0 ? '' : textOf(valueAt(record, paths[angle.marker]));
    return readAngle(textOf(value), marked, angle, notationOf(typeof value === 'string' ? options : {}));
  }

  #addPoint(record: unknown, piece: Piece, path: Path): void {
    const sink = this.#sink;
    const row = this.#row;
    const paths = this.#paths;
    const beyond = this.#beyond;
    const { picks, columns, label } = this.#choice;
    for (let axis = 0; axis < picks.length; axis++) row[picks[axis]] = this.#coordinateOf(record, axis);
    const longer = beyond !== undefined && valueAt(record, beyond) !== undefined;
    if (!longer && sink.add(row)) {
      sink.labels?.push(textOf(valueAt(record, paths[label])));
      return;
    }
    const axis = picks.findIndex((pick) => !Number.isFinite(row[pick]));
    const place = sink.hasSkipped ? '' : piece.placeOf(longer ? path : [...path, ...paths[picks[axis]]]);
    const fault = longer
      ? `more than the ${counted(picks.length, 'coordinate')} of the others`
      : `no finite number in column ${columns[axis]}`;
    sink.reject(`${place} has a point (number ${sink.rows + 1}) with ${fault}.`);
  }
}
