// A collision mesh for a three.js model: its convex hull, with few enough vertices for a physics engine.
import { convexHull } from '@hull/core';
import { BufferAttribute, BufferGeometry, TorusKnotGeometry } from 'three';

export const model = new TorusKnotGeometry(1, 0.3, 200, 24);
const position = model.getAttribute('position');

export const hull = convexHull(position.array, { dimension: 3, maxVertices: 64 });

// Facets index the model's own vertices and are counter-clockwise from outside, as three.js wants them.
export const collider = new BufferGeometry()
  .setAttribute('position', position)
  .setIndex(new BufferAttribute(hull.facets, 1))
  .toNonIndexed();
collider.computeVertexNormals();

console.log(`${position.count} vertices became ${hull.vertices.length}, in ${hull.facetCount} triangles.`);
console.log(`The model sticks out of a facet by at most ${hull.stats.maxOutside.toFixed(3)}.`);
