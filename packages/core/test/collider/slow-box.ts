import { seededRandom } from '@hull/geom/internal';
import { Matrix4, Quaternion } from 'three';

const matrix = new Matrix4();

function volumeAt(points: Float64Array, turn: Quaternion): number {
  const { elements } = matrix.makeRotationFromQuaternion(turn);
  let volume = 1;
  for (let row = 0; row < 12; row += 4) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < points.length; i += 3) {
      const height = elements[row] * points[i] + elements[row + 1] * points[i + 1] + elements[row + 2] * points[i + 2];
      if (height < low) low = height;
      if (height > high) high = height;
    }
    volume *= high - low;
  }
  return volume;
}

/** The least box volume among many random rotations, the best of which are then improved by random steps. */
export function slowBoxVolume(points: Float64Array, rotations = 10_000): number {
  const random = seededRandom(7);
  const jolt = (size: number) => (random() - 0.5) * size;
  const starts = Array.from({ length: rotations }, () => new Quaternion(jolt(1), jolt(1), jolt(1), jolt(1)).normalize())
    .map((turn) => ({ turn, volume: volumeAt(points, turn) }))
    .sort((a, b) => a.volume - b.volume);
  let least = Infinity;
  for (let { turn, volume } of starts.slice(0, rotations / 500)) {
    for (let size = 0.2; size > 1e-5; size *= 0.98) {
      const next = new Quaternion(jolt(size), jolt(size), jolt(size), 1).normalize().multiply(turn);
      const nextVolume = volumeAt(points, next);
      if (nextVolume < volume) [turn, volume] = [next, nextVolume];
    }
    least = Math.min(least, volume);
  }
  return least;
}
