// From a three.js model to a physics engine: a collider of 64 vertices that holds the whole model, dropped on a floor.
import RAPIER from '@dimforge/rapier3d-compat';
import { convexHull, enclose, toMesh } from '@hull/core';
import { Box3, Mesh, TorusKnotGeometry } from 'three';

export const model = new TorusKnotGeometry(1, 0.3, 200, 24);

const hull = convexHull(model.attributes.position);
export const collider = enclose(hull, { maxVertices: 64 });
const { positions } = toMesh(collider);

await RAPIER.init();
const world = new RAPIER.World({ x: 0, y: -9.81, z: 0 });
world.createCollider(RAPIER.ColliderDesc.cuboid(50, 1, 50).setTranslation(0, -1, 0));
export const body = world.createRigidBody(RAPIER.RigidBodyDesc.dynamic().setTranslation(0, 5, 0).setAngularDamping(1));
const shape = RAPIER.ColliderDesc.convexHull(positions);
if (!shape) throw new Error('Rapier refused the collider.');
world.createCollider(shape, body);
for (let step = 0; step < 2000 && !body.isSleeping(); step++) world.step();

// The model follows the body, as it would in each frame of a game.
const mesh = new Mesh(model);
mesh.position.copy(body.translation());
mesh.quaternion.copy(body.rotation());
export const clearance = new Box3().setFromObject(mesh, true).min.y;

const added = 100 * (collider.volume / hull.volume - 1);
console.log(
  `${hull.vertices.length} vertices became ${collider.vertices.length}, for ${added.toFixed(1)}% more volume.`,
);
console.log(`The model came to rest ${clearance.toFixed(3)} above the floor.`);
