// A walk that chooses its way by a fixed rule could go round in a circle, and a random one cannot (Devillers, Pion and
// Teillaud, 2002). Each walk starts from the state 1, so it is the same on every run.

/** The next state of a linear congruential generator. */
export const nextRandom = (state: number): number => (Math.imul(state, 1664525) + 1013904223) | 0;

/** A whole number below `count`, from the top bits of a state, which are the most random. */
export const randomBelow = (state: number, count: number): number => ((state >>> 16) * count) >>> 16;
