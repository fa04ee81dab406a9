import { MathUtils, MOUSE, type PerspectiveCamera, TOUCH, Vector3 } from 'three';
import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { CAMERA_DIRECTION } from './styles';

/** The view is this much larger than what it frames. */
const ROOM = 1.12;
/** Seen from straight above its apex, a cone would look flat. */
const VIEWING_ANGLE = MathUtils.degToRad(38);

/** Puts the camera where it sees all the points. Dragging then pans flat points and orbits others. */
export function aimCamera(
  camera: PerspectiveCamera,
  controls: OrbitControls,
  positions: Float32Array,
  flat: boolean,
): void {
  const slope = Math.tan(MathUtils.degToRad(camera.fov / 2));
  const point = new Vector3();
  let reach = 0;
  for (let i = 0; i < positions.length; i += 3) {
    point.fromArray(positions, i);
    const needed = flat
      ? Math.max(Math.abs(point.x) / camera.aspect, Math.abs(point.y))
      : point.length() / Math.min(1, camera.aspect);
    reach = Math.max(reach, needed);
  }
  camera.position.fromArray(flat ? [0, 0, 1] : CAMERA_DIRECTION).setLength((ROOM * (reach || 1)) / slope);
  controls.target.set(0, 0, 0);
  controls.enableRotate = !flat;
  controls.mouseButtons.LEFT = flat ? MOUSE.PAN : MOUSE.ROTATE;
  controls.touches.ONE = flat ? TOUCH.PAN : TOUCH.ROTATE;
  controls.update();
}

/** Turns the camera part of the way to where it has a three-quarter view of a point. Call it once a frame. */
export function turnToward(controls: OrbitControls, point: Vector3): void {
  const { position } = controls.object;
  const excess = position.angleTo(point) - VIEWING_ANGLE;
  if (excess < 0.005 || point.lengthSq() === 0) return;
  const share = matchMedia('(prefers-reduced-motion)').matches ? 1 : 0.1;
  position.applyAxisAngle(position.clone().cross(point).normalize(), share * excess);
  controls.update();
}
