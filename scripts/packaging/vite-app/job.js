import { convexHull } from '@hull/core';

// Enough points that the hull culls them in bulk, with WebAssembly where it may.
const SIDE = 50;

function mayCompile() {
  try {
    return Boolean(new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0)));
  } catch {
    return false;
  }
}

/** The hull of a cubic lattice, and whether WebAssembly is allowed here. */
export function job() {
  const lattice = new Float64Array(3 * SIDE ** 3).map((_, i) => Math.floor(i / 3 / SIDE ** (i % 3)) % SIDE);
  const hull = convexHull(lattice, { dimension: 3 });
  return { vertices: hull.vertices.length, volume: Math.round(hull.volume), webAssembly: mayCompile() };
}
