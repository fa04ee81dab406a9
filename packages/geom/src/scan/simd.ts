import { SCAN_WASM } from '../generated/scan-wasm';

type Sift = (
  points: number,
  pairs: number,
  first: number,
  map: number,
  limits: number,
  side: number,
  kept: number,
) => number;

/** The kernels of assembly/scan.ts, with views of their memory. */
export interface Simd {
  readonly doubles: Float64Array;
  readonly indexes: Uint32Array;
  readonly bounds: (points: number, pairs: number, dimension: number, low: number, high: number) => number;
  readonly sift2: Sift;
  readonly sift3: Sift;
}

/** Coordinates copied in at a time: 24 kB, which stay in the first-level cache until the kernel has read them. */
const CHUNK = 3072;
/** Positions in `doubles`. The chunk comes first. */
export const KEPT_AT = CHUNK;
export const TERMS_AT = 2 * CHUNK;
export const LIMITS_AT = 3 * CHUNK;
const PAGES = 10;

/** Fewer coordinates than this are scanned before the module would have compiled. */
const WORTH_LOADING = 8192;

let loaded: Simd | null | undefined;

function load(): Simd | null {
  try {
    const memory = new WebAssembly.Memory({ initial: PAGES });
    const module = new WebAssembly.Module(Uint8Array.from(atob(SCAN_WASM), (letter) => letter.charCodeAt(0)));
    const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Simd;
    return { ...kernels, doubles: new Float64Array(memory.buffer), indexes: new Uint32Array(memory.buffer) };
  } catch {
    // No WebAssembly, no SIMD, or a content security policy forbids them.
    return null;
  }
}

/** The kernels for a scan of this many coordinates, or null if the scalar twins should do it. */
export function simdFor(length: number): Simd | null {
  if (length < WORTH_LOADING) return null;
  if (loaded === undefined) loaded = load();
  return loaded;
}

/** Copies the points to address 0 a chunk at a time for `visit`. An odd last point is left out. */
export function forEachChunk(
  simd: Simd,
  coordinates: Float64Array,
  dimension: number,
  visit: (pairs: number, first: number) => void,
): void {
  const total = Math.floor(coordinates.length / (2 * dimension));
  const most = Math.floor(CHUNK / (2 * dimension));
  for (let done = 0; done < total; done += most) {
    const pairs = Math.min(most, total - done);
    simd.doubles.set(coordinates.subarray(2 * done * dimension, 2 * (done + pairs) * dimension));
    visit(pairs, 2 * done);
  }
}
