/** Single precision always costs a part in 1e7 of a shape that lies about the origin. More than this is worth a word. */
const NOTICEABLE = 1e-6;

/**
 * A sentence on the harm that rounding these points to single precision does, if that is more than the round-off of
 * their own size. It is so for a small shape far from the origin, as in map coordinates.
 */
export function singlePrecisionLoss(coordinates: ArrayLike<number>, dimension: number): string | undefined {
  const axes = Array.from({ length: dimension }, (_, axis) => {
    let [least, most, error] = [Infinity, -Infinity, 0];
    for (let position = axis; position < coordinates.length; position += dimension) {
      const value = coordinates[position];
      least = Math.min(least, value);
      most = Math.max(most, value);
      error = Math.max(error, Math.abs(Math.fround(value) - value));
    }
    return { axis, extent: most - least, error };
  });
  const size = Math.max(...axes.map(({ extent }) => extent));
  const [worst] = axes
    .filter(({ extent, error }) => error > NOTICEABLE * (extent || size))
    .sort((a, b) => b.error - a.error);
  if (!worst) return undefined;
  const [error, extent] = [worst.error, worst.extent || size].map((length) => Number(length.toPrecision(2)));
  return `Single precision moves points by up to ${error} along ${'xyz'[worst.axis]}, in a shape ${extent} across.`;
}
