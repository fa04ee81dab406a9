// Finds the extreme rays from the hull of the polar points, which takes a fraction of the time of cutting. Where those
// points are rounded, their hull is only a guess, and is kept if exact signs prove it right.
import type { FlatPoints, JobOptions } from '@hull/geom';
import { type MemoryBudget, packedSource, SourceRows } from '@hull/geom/internal';
import { withEngine } from '../../engine/engine';
import { Scaled } from '../../engine/scaled';
import { type Mesh, relabel } from '../../mesh';
import { addAllPoints, outgrowsCache, quickhull } from '../../quickhull/quickhull';
import { guessSimplex } from '../../quickhull/span';
import { cullerOf } from '../../solve/by-rank';
import { raysOfFaces } from './faces-to-rays';
import type { PolarPoints } from './polar-points';
import { enlarged, hasRoomFor, raysIfConvex } from './polar-proof';
import { Rays } from './rays';
import type { ConeSystem } from './system';

/** Up to this dimension, triangulating large faces takes less time than cutting does. */
const LAST_TRIANGULATED = 5;
/** A run ends when its ties, but for the first few, pass this share of the facets that it has made. */
const FREE_TIES = 8;
const MOST_TIES = 1 / 64;
/** Work between two looks at the ties, in distance tests. It is little, since a run that ends was in vain. */
const WORK_PER_LOOK = 2 ** 12;
const LOOKS_PER_REPORT = 64;

class TooManyTies extends Error {}

/** The hull of some points. Nothing if they seem to be flat, or if it `avoidsTies` and meets too many. */
function hullUnlessTied(
  { coordinates, dimension, count }: FlatPoints,
  avoidsTies: boolean,
  budget: MemoryBudget,
  onProgress: JobOptions['onProgress'],
): Mesh | undefined {
  const source = packedSource(coordinates, dimension);
  let claimed = 0;
  const mesh = withEngine(budget, (engine) => {
    const { kernel } = engine;
    const cloud = cullerOf(engine).load(source, new SourceRows(source));
    const points = new Scaled(engine, cloud, outgrowsCache(kernel.countOf(cloud.list), dimension));
    let looks = 0;
    const look: typeof onProgress = (progress) => {
      if (looks++ % LOOKS_PER_REPORT === 0) onProgress?.(progress);
      if (avoidsTies && kernel.exactTestCount() > FREE_TIES + MOST_TIES * kernel.createdFacetCount())
        throw new TooManyTies();
    };
    try {
      if (!guessSimplex(points)) return undefined;
      return quickhull(points, () => addAllPoints(points, count, look, WORK_PER_LOOK), true);
    } catch (error) {
      if (error instanceof TooManyTies) return undefined;
      throw error;
    } finally {
      claimed = engine.claimed;
    }
  });
  // The engine's memory outlives the run, so the rays must fit beside it.
  budget.reserve(claimed, 'the dual hull');
  return mesh;
}

/** The rays of a cone whose rows have these polar points, or nothing if this way does not serve. */
export function raysFromPolarHull(
  system: ConeSystem,
  points: PolarPoints,
  budget: MemoryBudget,
  onProgress?: JobOptions['onProgress'],
): Rays | undefined {
  const { dimension, count, error } = points;
  // Ties spoil a guess, and in high dimension they multiply the facets.
  const avoidsTies = error > 0 || dimension > LAST_TRIANGULATED;
  const mesh = hullUnlessTied(points, avoidsTies, budget, onProgress);
  if (!mesh) return undefined;
  const { vertices, links } = mesh;
  const vertexRows = vertices.map((point) => points.rows[point]);
  const surface = { facets: relabel(links.corners, vertexRows), neighbors: links.neighbors, size: dimension };
  const rays = new Rays(system, budget);
  rays.expect(surface.facets.length / dimension);
  if (error === 0) {
    raysOfFaces(rays, surface, () => true, budget);
    return rays;
  }

  if (!raysIfConvex(rays, surface, vertexRows)) return undefined;
  if (vertices.length === count) return rays;
  const larger = enlarged(points, vertices, budget);
  if (!hasRoomFor(rays, points, larger.center)) return undefined;
  const again = hullUnlessTied(larger, avoidsTies, budget, onProgress)?.vertices;
  return again?.length === vertices.length && again.every((vertex, i) => vertex === vertices[i]) ? rays : undefined;
}
