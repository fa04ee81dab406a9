// Which compounds of three elements are stable, and how far from it are the others?
import { lowerHull } from '@hull/delaunay';

// Made-up compounds: the atoms of A, B and C in the formula, and the energy of formation per atom.
export const entries = [
  { name: 'A', atoms: [1, 0, 0], energy: 0 },
  { name: 'B', atoms: [0, 1, 0], energy: 0 },
  { name: 'C', atoms: [0, 0, 1], energy: 0 },
  { name: 'AB', atoms: [1, 1, 0], energy: -0.4 },
  { name: 'A3B', atoms: [3, 1, 0], energy: -0.1 },
  { name: 'BC4', atoms: [0, 1, 4], energy: -0.6 },
  { name: 'B9C', atoms: [0, 9, 1], energy: 0.2 },
  { name: 'ABC', atoms: [1, 1, 1], energy: -0.7 },
];

// The shares add up to 1, so the points lie in a triangle, but for rounding.
const shares = entries.map(({ atoms }) => atoms.map((count) => count / (atoms[0] + atoms[1] + atoms[2])));
const energies = entries.map(({ energy }) => energy);
const hull = lowerHull(shares, energies);
const envelope = hull.interpolateEach(energies, shares);

export const results = entries.map(({ name, energy }, i) => ({
  name,
  isStable: !hull.omitted.includes(i),
  aboveHull: energy - envelope[i],
}));

for (const { name, isStable, aboveHull } of results) {
  console.log(name.padEnd(4), isStable ? 'stable' : `${aboveHull.toFixed(3)} above the hull`);
}
