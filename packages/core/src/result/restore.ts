import { HullError } from '@hull/geom';
import { describe, findFlat, MAX_DIMENSION } from '@hull/geom/internal';
import type { HullStats } from '../boundary';
import { allAxes, NO_WORK } from '../mesh';
import { type Claim, entriesOf, readClaim, readIndexes } from '../verify/claim';
import { checkOrder } from '../verify/connections';
import { Faults } from '../verify/faults';
import { readRounding } from '../verify/rounding';
import { verifyHull } from '../verify/verify-hull';
import { Hull } from './hull';
import type { HullJSON } from './json';
import { checksumOf, type HullSnapshot } from './snapshot';

function refuse(fault: string | undefined): void {
  if (fault === undefined) return;
  throw new HullError(
    'INVALID_INPUT',
    `The hull cannot be restored. ${fault} Give what toData() or toJSON() returned.`,
  );
}

const isWhole = (value: number, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most;

function checkHeader(data: HullSnapshot | HullJSON): void {
  if (typeof data !== 'object' || data === null) refuse(`The data is ${describe(data)}, not an object.`);
  const { dimension, rank, precision } = data;
  if ('version' in data && data.version !== 1) refuse(`Its version is ${describe(data.version)}, and only 1 is known.`);
  if (!isWhole(dimension, rank === -1 ? 0 : 1, MAX_DIMENSION)) refuse(`'dimension' is ${describe(dimension)}.`);
  if (!isWhole(rank, -1, dimension)) refuse(`'rank' is ${describe(rank)}, in ${dimension}-d.`);
  if (precision !== undefined && precision !== 'float32') refuse(`'precision' is ${describe(precision)}.`);
}

function readPoints({ points, dimension }: HullSnapshot | HullJSON, count: number): Float64Array {
  const entries = entriesOf(points, Math.max(dimension, 1)) ?? { length: -1 };
  if (entries.length !== count * dimension) refuse(`'points' is not ${count} points of ${dimension} coordinates.`);
  for (let i = 0; i < entries.length; i++) {
    if (!Number.isFinite(entries[i]))
      refuse(`Item ${Math.floor(i / dimension)} of 'points' holds ${describe(entries[i])}.`);
  }
  return new Float64Array(entries as ArrayLike<number>);
}

function readStats({ stats }: HullSnapshot | HullJSON): HullStats {
  const counts = { ...NO_WORK };
  for (const name of Object.keys(counts) as (keyof HullStats)[]) {
    // JSON writes an infinite distance as null.
    const count = stats?.[name] === null ? Infinity : (stats?.[name] ?? 0);
    if (!(typeof count === 'number' && count >= 0)) refuse(`'stats.${name}' is ${describe(count)}.`);
    counts[name] = count;
  }
  return counts;
}

/** The corners of the facets as positions in `vertices`. */
function cornersOf({ vertices, facets, rank }: Claim): Uint32Array {
  const positions = new Map<number, number>();
  vertices.forEach((vertex, position) => {
    if (positions.has(vertex)) refuse(`Point ${vertex} is listed twice as a vertex.`);
    positions.set(vertex, position);
  });
  return facets.map((vertex, slot) => {
    const position = positions.get(vertex) as number;
    if (position === undefined) refuse(`Point ${vertex} is a corner of a facet, but is not listed as a vertex.`);
    // The edges of a polygon have the corners 0 1, 1 2, 2 3 and so on.
    if (rank === 2 && position !== Math.ceil(slot / 2) % vertices.length)
      refuse('The edges do not follow the vertices.');
    return position;
  });
}

/**
 * The hull that gave this `toData()` or `toJSON()`. No hull is computed, and the data is copied. Data from `toData()`
 * is checked by its checksum, and JSON in exact arithmetic, which takes longer.
 *
 * @throws HullError `INVALID_INPUT`, naming the fault, if the data is damaged.
 */
export function restoreHull(data: HullSnapshot | HullJSON): Hull {
  checkHeader(data);
  const { dimension, rank, precision, flat } = data;
  const faults = new Faults();
  const { tolerance, frame } = readRounding(data, faults);
  const claim = readClaim(data, 2 ** 32, faults);
  const section =
    data.section === undefined ? undefined : readIndexes('section', data.section, 1, claim.facetCount, faults);
  if (rank !== 2) checkOrder(claim, dimension, faults);
  refuse(faults.list()[0]);

  const { vertices, facets } = claim;
  const count = vertices.length;
  const neighbors = new Int32Array(claim.neighbors);
  const corners = cornersOf(claim);
  const points = readPoints(data, count);
  const given = { coordinates: points, dimension, count };
  const own = frame ? frame.projectAll(given).feet : given;
  const checksum = 'checksum' in data ? data.checksum : undefined;
  if (checksum !== checksumOf({ dimension, rank, vertices, points, facets, neighbors, flat })) {
    if (!own.coordinates.every(Number.isFinite)) refuse("'flat' is too far from the points.");
    const positions = vertices.map((_, position) => position);
    const [fault] = verifyHull(own.coordinates, {
      dimension: own.dimension,
      rank,
      vertices: positions,
      facets: corners,
      neighbors,
    });
    refuse(fault && `${fault} (Points are numbered here by their position in 'points'.)`);
    if (checksum !== undefined) refuse('Its arrays have changed since its checksum was taken.');
  }
  const axes = rank === own.dimension ? allAxes(rank) : findFlat(own).axes;
  const stats = readStats(data);
  return new Hull(
    {
      dimension: own.dimension,
      rank,
      axes,
      vertices,
      coordinates: own.coordinates,
      corners,
      neighbors,
      stats,
      section,
    },
    { tolerance, precision, flat: frame && { frame, points } },
  );
}
