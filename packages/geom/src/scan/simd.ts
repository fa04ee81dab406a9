import { WASM } from '../generated/scan-wasm';
import { instantiate } from './wasm';

type Sift = (
  points: number,
  pairs: number,
  first: number,
  map: number,
  limits: number,
  side: number,
  knots: number,
  kept: number,
) => number;

/** The kernels of assembly/scan.ts, with views of their memory. */
export interface Simd {
  readonly doubles: Float64Array;
  readonly indexes: Uint32Array;
  readonly sift2: Sift;
  readonly sift3: Sift;
}

/** Coordinates copied in at a time: 24 kB, which stay in the first-level cache until the kernel has read them. */
export const CHUNK = 3072;
/** Positions in `doubles`. The chunk comes first. */
export const KEPT_AT = CHUNK;
export const TERMS_AT = 2 * CHUNK;
export const KNOTS_AT = TERMS_AT + 16;
export const LIMITS_AT = 3 * CHUNK;
const PAGES = 10;

/** Fewer coordinates than this are scanned before the module would have compiled. */
const WORTH_LOADING = 8192;

let loaded: Simd | null | undefined;

function load(): Simd | null {
  const kernels = instantiate<Simd>(WASM, PAGES);
  return kernels && { ...kernels, doubles: new Float64Array(kernels.buffer), indexes: new Uint32Array(kernels.buffer) };
}

/** The kernels for a scan of this many coordinates, or null if the scalar twins should do it. */
export function simdFor(length: number): Simd | null {
  if (length < WORTH_LOADING) return null;
  if (loaded === undefined) loaded = load();
  return loaded;
}
