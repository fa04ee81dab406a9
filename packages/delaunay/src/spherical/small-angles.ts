// Most angles between neighbors are small. A few terms of a series then give every digit, far sooner than `Math` does.

/** Below this, the first term that each series leaves out is less than 2^-56 of the result. */
const SMALL = 2 ** -7;

export function sine(x: number): number {
  if (!(Math.abs(x) < SMALL)) return Math.sin(x);
  const square = x * x;
  return x - x * square * (1 / 6 - square * (1 / 120 - square * (1 / 5040)));
}

export function cosine(x: number): number {
  if (!(Math.abs(x) < SMALL)) return Math.cos(x);
  const square = x * x;
  return 1 - square * (1 / 2 - square * (1 / 24 - square * (1 / 720)));
}

/** `Math.atan2(y, x)`. */
export function arctangent(y: number, x: number): number {
  if (!(Math.abs(y) < SMALL * x)) return Math.atan2(y, x);
  const slope = y / x;
  const square = slope * slope;
  return slope - slope * square * (1 / 3 - square * (1 / 5 - square * (1 / 7)));
}
