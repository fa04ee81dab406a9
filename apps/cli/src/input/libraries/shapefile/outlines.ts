import { parseError } from '@hull/io/internal';
import { InputFile } from '../input-file';
import type { OutlineReader } from '../reader';
import { Attributes } from './attributes';
import { companionOf } from './read';
import { type Position, partsOf, recordsOf } from './records';

/** Twice the area of a ring, positive if it runs counterclockwise. */
function signedArea(ring: readonly Position[]): number {
  const [x, y] = ring[0];
  let area = 0;
  for (let k = 2; k < ring.length; k++) {
    area += (ring[k - 1][0] - x) * (ring[k][1] - y) - (ring[k][0] - x) * (ring[k - 1][1] - y);
  }
  return area;
}

function contains(ring: readonly Position[], [x, y]: Position): boolean {
  let isInside = false;
  for (let k = 0; k < ring.length; k++) {
    const [fromX, fromY] = ring[k];
    const [toX, toY] = ring[(k + 1) % ring.length];
    if (fromY > y !== toY > y && x < fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX)) isInside = !isInside;
  }
  return isInside;
}

/** A hole may touch its outline, so a few of its positions vote. */
function liesIn(hole: readonly Position[], outline: readonly Position[]): boolean {
  const step = Math.ceil(hole.length / 9);
  const voters = hole.slice(1).filter((_, k) => k % step === 0);
  return 2 * voters.filter((position) => contains(outline, position)).length > voters.length;
}

/** A record lists its rings in any order. Outlines run clockwise, and a hole belongs to the least one around it. */
function polygonsOf(rings: readonly Position[][]): Position[][][] {
  const measured = rings.map((ring) => ({ ring, area: signedArea(ring) }));
  const leastFirst = measured.filter(({ area }) => area < 0).sort((a, b) => b.area - a.area);
  const polygons = leastFirst.map(({ ring }) => [ring]);
  const strays: Position[][][] = [];
  for (const { ring, area } of measured.filter(({ area }) => !(area < 0))) {
    const around = polygons.find(([outline], k) => -leastFirst[k].area > area && liesIn(ring, outline));
    // Some writers ignore the rule of winding, and a ring with none around it can only be an outline.
    if (around) around.push(ring);
    else strays.push([ring]);
  }
  return [...polygons, ...strays];
}

/** The lines and polygons of a Shapefile, without those that its table marks as deleted. */
export const readOutlines: OutlineReader = (bytes, path) => {
  if (/\.shx$/i.test(path)) throw parseError("The file is a Shapefile's index. Give the one that ends in .shp.");
  const tablePath = companionOf(path, 'dbf');
  const table = tablePath === undefined ? undefined : new InputFile(tablePath);
  try {
    const attributes = table && new Attributes(table, undefined);
    const file = {
      size: bytes.length,
      bytes: (start?: number, end?: number) => new Uint8Array(bytes.subarray(start, end)),
    };
    return Array.from(recordsOf(file), (record, shape) => {
      const found = attributes?.isDeleted(shape) ? undefined : partsOf(record, () => `Shape ${shape + 1}`);
      if (found?.areRings) return { type: 'MultiPolygon', coordinates: polygonsOf(found.parts) };
      return { type: 'MultiLineString', coordinates: found?.parts ?? [] };
    });
  } finally {
    table?.close();
  }
};
