/** The plane `x·X + y·Y + z·Z = height`, whose normal (x, y, z) is a unit vector that points outward. */
export interface Plane {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly height: number;
}

/** A point this near a plane is on it. */
export const ON_PLANE = 1e-11;

export const heightOver = (plane: Plane, point: readonly number[]): number =>
  plane.x * point[0] + plane.y * point[1] + plane.z * point[2] - plane.height;
