/** More segments than this make orbiting stutter on integrated graphics. */
export const MAX_EDGES = 400_000;

/** The triangles that fill a convex polygon. */
export function fan(polygon: ArrayLike<number>): number[] {
  const triangles: number[] = [];
  for (let k = 2; k < polygon.length; k++) triangles.push(polygon[0], polygon[k - 1], polygon[k]);
  return triangles;
}

/** The sides of a polygon, as pairs. */
export function outline(polygon: ArrayLike<number>): number[] {
  return Array.from(polygon).flatMap((corner, k) => [corner, polygon[(k + 1) % polygon.length]]);
}

/**
 * Every pair of corners within each simplex of `width` corners. Neighbors repeat the edges that they share, so it
 * stops at twice {@link MAX_EDGES} pairs.
 */
export function pairsOf(simplices: ArrayLike<number>, width: number): Uint32Array {
  const count = Math.min(simplices.length / width, Math.floor((4 * MAX_EDGES) / (width * (width - 1))));
  const pairs = new Uint32Array(count * width * (width - 1));
  for (let start = 0, end = 0; end < pairs.length; start += width) {
    for (let a = 0; a < width; a++) {
      for (let b = 0; b < a; b++) {
        pairs[end++] = simplices[start + a];
        pairs[end++] = simplices[start + b];
      }
    }
  }
  return pairs;
}

/** The points' indexes by distance from the middle of the stage: when not all can be drawn, a ball of them is. */
export function innermostFirst(positions: Float32Array): Uint32Array {
  const radii = Float32Array.from({ length: positions.length / 3 }, (_, i) =>
    Math.hypot(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]),
  );
  return Uint32Array.from(radii.keys()).sort((a, b) => radii[a] - radii[b]);
}
