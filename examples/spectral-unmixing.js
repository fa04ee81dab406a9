// Boardman's spectral unmixing, the application that opens the Quickhull paper. Mixtures of four materials fill a
// tetrahedron whose corners are the pure spectra. No pixel here is pure, but the hull's faces still find the corners.
import { convexHull, intersectHalfspaces } from '@hull/core';
import { dot } from '@hull/geom/vectors';
import { PCA } from 'ml-pca';
import { MathUtils } from 'three';

const BANDS = 224;
const NOISE = 0.001;
const random = () => MathUtils.seededRandom();

// The scene: each material absorbs around one band, and each pixel mixes three of them, none above 80%.
export const materials = [30, 85, 140, 195].map((dip) =>
  Array.from({ length: BANDS }, (_, band) => 0.9 - 0.6 * Math.exp(-(((band - dip) / 25) ** 2))),
);
/** @type {number[][]} */
export const pixels = [];
while (pixels.length < 600) {
  const amounts = materials.map((_, m) => (m === pixels.length % 4 ? 0 : random()));
  const shares = amounts.map((amount) => amount / amounts.reduce((a, b) => a + b));
  /** @param {number} band */
  const mix = (band) => shares.reduce((sum, share, m) => sum + share * materials[m][band], NOISE * (random() - 0.5));
  if (Math.max(...shares) < 0.8) pixels.push(Array.from({ length: BANDS }, (_, band) => mix(band)));
}

// Three principal components hold all but the noise.
const components = new PCA(pixels, { method: 'NIPALS', nCompNIPALS: 3 });
const points = components.predict(pixels).to2DArray();

// A side of the tetrahedron is a face of the hull that many pixels lie on.
const planes = convexHull(points)
  .faces(2 * NOISE)
  .map(({ equation }) => equation);
const sides = [];
for (let rest = points; sides.length < 4; ) {
  const off = planes.map((plane) => rest.filter((point) => dot([...point, 1], plane) < -5 * NOISE));
  rest = off.reduce((a, b) => (b.length < a.length ? b : a));
  sides.push(planes[off.indexOf(rest)]);
}

const { vertices } = intersectHalfspaces(sides);
const corners = sides.map((_, i) => Array.from(vertices.subarray(3 * i, 3 * i + 3)));
// @ts-expect-error ml-pca takes rows here, as it does in `predict`, though its types ask for a Matrix.
export const recovered = components.invert(corners).to2DArray();

for (const spectrum of recovered) {
  console.log(`Found a material that absorbs most at band ${spectrum.indexOf(Math.min(...spectrum))}.`);
}
