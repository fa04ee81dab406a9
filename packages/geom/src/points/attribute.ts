import { type HullError, invalidInput } from '../guard/error';
import { isFloatArray, type PointSource, packedSource, precisionOf } from './point-source';

/** Points behind getters, such as a three.js `BufferAttribute`. It may be interleaved or normalized. */
export interface PointAttribute {
  /** The number of points. */
  readonly count: number;
  /** Coordinates per point, 1 to 4. */
  readonly itemSize: number;
  /** The first coordinate of a point. */
  getX(index: number): number;
  /** The second coordinate of a point. */
  getY?(index: number): number;
  /** The third coordinate of a point. */
  getZ?(index: number): number;
  /** The fourth coordinate of a point. */
  getW?(index: number): number;
}

/** What three.js tells of an attribute's storage. */
interface Storage {
  readonly isBufferAttribute?: boolean;
  readonly isInterleavedBufferAttribute?: boolean;
  readonly array?: unknown;
  readonly offset?: number;
  readonly data?: { readonly stride: number };
}

const GETTERS = ['getX', 'getY', 'getZ', 'getW'] as const;

export const isAttribute = (value: unknown): value is PointAttribute =>
  typeof (value as PointAttribute | undefined)?.getX === 'function' && 'itemSize' in (value as object);

/** The attribute's own array, if its getters would only read floats from it. */
function inPlace(attribute: PointAttribute & Storage): PointSource | undefined {
  const { array: data, count, itemSize: dimension, isInterleavedBufferAttribute: isInterleaved } = attribute;
  if (!isFloatArray(data) || !(isInterleaved || attribute.isBufferAttribute)) return undefined;
  const stride = isInterleaved ? attribute.data?.stride : dimension;
  const offset = isInterleaved ? attribute.offset : 0;
  if (stride === undefined || offset === undefined) return undefined;
  if (offset + (count - 1) * stride + dimension > data.length) return undefined;
  return { data, offset, stride, count, dimension, precision: precisionOf(data) };
}

export function sourceOfAttribute(attribute: PointAttribute & Storage, dimension = attribute.itemSize): PointSource {
  const { count, itemSize } = attribute;
  const invalid = (fault: string): HullError => invalidInput(`The attribute has ${fault}.`);
  if (!Number.isInteger(count) || count < 0) throw invalid(`the count ${count}. It must be a whole number of points`);
  if (itemSize !== dimension) throw invalid(`${itemSize} coordinates a point where ${dimension} are expected`);
  if (!GETTERS[itemSize - 1]) throw invalid(`the itemSize ${itemSize}. It must be from 1 to 4`);
  const view = inPlace(attribute);
  if (view) return view;

  const coordinates = new Float64Array(count * dimension);
  for (let axis = 0; axis < dimension; axis++) {
    const get = attribute[GETTERS[axis]];
    if (typeof get !== 'function') throw invalid(`the itemSize ${itemSize} but no method ${GETTERS[axis]}`);
    for (let i = 0; i < count; i++) {
      const value = get.call(attribute, i);
      // A typed array would turn null or text into a number.
      coordinates[i * dimension + axis] = typeof value === 'number' ? value : Number.NaN;
    }
  }
  return packedSource(coordinates, dimension, precisionOf(attribute.array));
}
