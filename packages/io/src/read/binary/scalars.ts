/** Types of binary numbers, by NumPy's codes: the kind, and the size in bytes. */
export type ScalarType = 'i1' | 'u1' | 'i2' | 'u2' | 'i4' | 'u4' | 'i8' | 'u8' | 'f2' | 'f4' | 'f8';

export interface Scalar {
  readonly size: number;
  /** Whether it is a float of single precision or less. */
  readonly isSingle?: boolean;
  read(view: DataView, offset: number): number;
}

function halfPrecision(bits: number): number {
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  if (exponent === 0x1f) return Number.NaN;
  const size = exponent === 0 ? fraction / 2 ** 24 : ((fraction + 0x400) * (1 << exponent)) / 2 ** 25;
  return bits & 0x8000 ? -size : size;
}

export function scalarOf(type: ScalarType, little: boolean): Scalar {
  const [high, low] = little ? [4, 0] : [0, 4];
  const readers: Record<ScalarType, Scalar['read']> = {
    i1: (view, at) => view.getInt8(at),
    u1: (view, at) => view.getUint8(at),
    i2: (view, at) => view.getInt16(at, little),
    u2: (view, at) => view.getUint16(at, little),
    i4: (view, at) => view.getInt32(at, little),
    u4: (view, at) => view.getUint32(at, little),
    i8: (view, at) => view.getInt32(at + high, little) * 2 ** 32 + view.getUint32(at + low, little),
    u8: (view, at) => view.getUint32(at + high, little) * 2 ** 32 + view.getUint32(at + low, little),
    f2: (view, at) => halfPrecision(view.getUint16(at, little)),
    f4: (view, at) => view.getFloat32(at, little),
    f8: (view, at) => view.getFloat64(at, little),
  };
  return { size: Number(type[1]), isSingle: type === 'f4' || type === 'f2', read: readers[type] };
}

/** The same bytes as a plain array. One kind of array keeps the scanners monomorphic, and Node's Buffer is another. */
export const plainBytes = (view: ArrayBufferView): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
