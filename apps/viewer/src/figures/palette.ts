/** Red, green and blue as linear light, which is what three.js takes a corner's color to be. */
const HUES = [
  [108, 197, 255],
  [94, 224, 196],
  [176, 150, 255],
  [255, 190, 110],
  [255, 143, 177],
  [122, 148, 255],
  [176, 226, 124],
].map((hue) => hue.map((channel) => Math.round(255 * (channel / 255) ** 2.2)));

/** One of a few colors that sit well together, for telling neighboring cells or sets apart. */
export function colorOf(key: number): readonly number[] {
  // Hashed, so that the rows of a grid do not come out in stripes.
  return HUES[(Math.imul(key + 1, 0x9e3779b1) >>> 12) % HUES.length];
}
