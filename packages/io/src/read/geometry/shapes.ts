import { chooseColumns } from '../columns/choose';
import { numberFields } from '../columns/fields';
import { isLabelName } from '../columns/names';
import { parseError } from '../faults';
import { textOf } from '../json/values';
import type { PointSink } from '../sink';

const ALTITUDE_WARNING =
  "Took longitude and latitude, and left out the altitudes. For 3-d, set the option 'columns' to 'all'.";
const LATE_HEIGHT_WARNING = 'Left out the z of some positions, since the first position has none.';

/** Takes the positions of features on a map, as GeoJSON, WKT and their like give them, with the features' labels. */
export class Shapes {
  readonly #sink: PointSink;
  readonly #isGeographic: boolean;
  readonly #row = new Float64Array(3);
  /** How many numbers the first position has, up to 3; 0 before it. */
  #width = 0;
  #label: string | undefined;
  #hasLabels = false;

  /** Degrees and meters do not mix, so geographic positions are 2-d unless more is asked for. */
  constructor(sink: PointSink, isGeographic: boolean) {
    this.#sink = sink;
    this.#isGeographic = isGeographic;
  }

  /** Labels the positions to come by the properties of their feature. Any feature may be the first to have a label. */
  setProperties(properties: Record<string, unknown>): void {
    const { labels = true } = this.#sink.options;
    if (labels === false) return;
    const keys = Object.keys(properties);
    const wanted = `${labels}`.toLowerCase();
    const key =
      labels === true
        ? keys.find(isLabelName)
        : (keys.find((key) => key === labels) ?? keys.find((key) => key.toLowerCase() === wanted));
    this.#label = key === undefined ? undefined : textOf(properties[key]);
    this.#hasLabels ||= key !== undefined;
  }

  /** Adds the first `width` numbers of `position` as a point. `place` is called for a fault, as in "Line 3". */
  add(position: ArrayLike<number>, width: number, place: () => string): void {
    const sink = this.#sink;
    const row = this.#row;
    if (this.#width === 0) this.#select(width > 2 ? 3 : 2);
    if (width > 2 && this.#isGeographic && !sink.options.columns) sink.warn(ALTITUDE_WARNING);
    else if (width > 2 && this.#width === 2 && !Array.isArray(sink.options.columns)) sink.warn(LATE_HEIGHT_WARNING);
    for (let axis = 0; axis < row.length; axis++) row[axis] = axis < width ? position[axis] : Number.NaN;
    if (this.#hasLabels) sink.startLabels();
    if (sink.add(row)) sink.labels?.push(this.#label ?? '');
    else this.reject(place, 'a position with a coordinate that is missing or no finite number');
  }

  /** Counts a feature that has no place, which every such format allows. */
  addEmpty(): void {
    this.#sink.leaveOut('feature', 'without a position');
  }

  reject(place: () => string, what: string): void {
    this.#sink.reject(`${this.#sink.hasSkipped ? '' : place()} has ${what}.`);
  }

  #select(width: number): void {
    const names = this.#isGeographic ? ['longitude', 'latitude', 'altitude'] : ['x', 'y', 'z'];
    const { columns } = this.#sink.options;
    this.#sink.select({ ...chooseColumns(numberFields(names.slice(0, width)), { columns }), warnings: [] });
    this.#width = width;
  }

  finish(): void {
    const { labels = true } = this.#sink.options;
    if (this.#width === 0) this.#select(2);
    else if (typeof labels !== 'boolean' && !this.#hasLabels) {
      throw parseError(`No feature has the property '${labels}'. Give the option 'labels' one that they have.`);
    }
  }
}
