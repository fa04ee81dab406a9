import RAPIER from '@dimforge/rapier3d-compat';
import { toRows } from '@hull/geom/internal';
import * as CANNON from 'cannon-es';
import { Matrix3, Matrix4, Quaternion, TorusKnotGeometry, Vector3 } from 'three';
import { afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { convexHull, enclose, inertia, toMesh } from '../../src';
import { bunny, cube, dragon, rotated, scaled } from './models';

/** The model at a size near 1 m, for which the engines are tuned. */
function resized(hull) {
  const scale = 1 / Math.cbrt(hull.volume);
  return convexHull(scaled(toRows(hull.points, 3), [scale, scale, scale]));
}

const COLLIDERS = [
  ['the bunny', () => enclose(resized(bunny()), { maxVertices: 32 })],
  ['the dragon', () => enclose(resized(dragon()), { maxFaces: 20 })],
  [
    'a three.js knot',
    () => enclose(resized(convexHull(new TorusKnotGeometry().attributes.position)), { maxFaces: 24 }),
  ],
  ['a rotated, subdivided crate', () => convexHull(rotated(scaled(cube(4), [1, 0.7, 1.3]), 1))],
];

const STEPS = 600;

/** The height of the mesh's lowest corner when its body is at `position`, turned by `rotation`. */
function lowestOf({ positions }, position, { x, y, z, w }) {
  const turn = new Quaternion(x, y, z, w);
  return position.y + Math.min(...toRows(positions, 3).map((point) => new Vector3(...point).applyQuaternion(turn).y));
}

let complaints = [];
beforeAll(() => RAPIER.init());
beforeEach(() => {
  complaints = ['warn', 'error'].map((level) => vi.spyOn(console, level));
});
afterEach(() => {
  expect(complaints.flatMap(({ mock }) => mock.calls)).toEqual([]);
  vi.restoreAllMocks();
});

describe.each(COLLIDERS)('%s', (_, make) => {
  it.each(['convexHull', 'convexMesh'])('comes to rest as a %s in Rapier, which agrees on its mass', (shape) => {
    const hull = make();
    const mesh = toMesh(hull);
    const world = new RAPIER.World({ x: 0, y: -9.81, z: 0 });
    world.createCollider(RAPIER.ColliderDesc.cuboid(50, 1, 50).setTranslation(0, -1, 0));
    const body = world.createRigidBody(RAPIER.RigidBodyDesc.dynamic().setTranslation(0, 3, 0).setAngularDamping(0.5));
    const collider = world.createCollider(RAPIER.ColliderDesc[shape](mesh.positions, mesh.indices), body);
    for (let step = 0; step < STEPS; step++) world.step();
    expect(body.isSleeping()).toBe(true);
    expect(Math.abs(lowestOf(mesh, body.translation(), body.rotation()))).toBeLessThan(0.01);

    // Rapier merges triangles that are within about a degree, which shaves a little off.
    expect(Math.abs(collider.volume() / hull.volume - 1)).toBeLessThan(1e-3);
    expect(new Vector3(...hull.centroid).distanceTo(body.localCom())).toBeLessThan(1e-3);
    const { x, y, z, w } = body.principalInertiaLocalFrame();
    const frame = new Matrix4().makeRotationFromQuaternion(new Quaternion(x, y, z, w));
    const tensor = frame.clone().scale(body.principalInertia()).multiply(frame.transpose());
    expect(new Matrix3().setFromMatrix4(tensor).elements).toEqual(
      Array.from(inertia(hull), (x) => expect.closeTo(x, 3)),
    );
    world.free();
  });

  it('comes to rest in cannon-es', () => {
    const hull = make();
    const mesh = toMesh(hull, { polygons: true, origin: hull.centroid });
    const vertices = toRows(mesh.positions, 3).map((point) => new CANNON.Vec3(...point));
    const shape = new CANNON.ConvexPolyhedron({ vertices, faces: mesh.polygons });
    const world = new CANNON.World({ gravity: new CANNON.Vec3(0, -9.81, 0), allowSleep: true });
    // A box, unlike a plane, makes the engine use the faces.
    const floor = new CANNON.Box(new CANNON.Vec3(50, 1, 50));
    world.addBody(new CANNON.Body({ shape: floor, position: new CANNON.Vec3(0, -1, 0) }));
    const body = new CANNON.Body({ mass: 1, shape, position: new CANNON.Vec3(0, 2, 0), angularDamping: 0.4 });
    world.addBody(body);
    const placeAfter = (steps) => {
      for (let step = 0; step < steps; step++) world.step(1 / 60);
      return body.position.clone();
    };
    // The solver can keep a resting body trembling and awake, so rest is judged by how far it moves in a second.
    expect(placeAfter(STEPS / 2).distanceTo(placeAfter(60))).toBeLessThan(0.005);
    expect(Math.abs(lowestOf(mesh, body.position, body.quaternion))).toBeLessThan(0.02);
  });
});
