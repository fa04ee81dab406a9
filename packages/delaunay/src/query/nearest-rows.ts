import { EPSILON, UNDERFLOW } from '@hull/geom/internal';
import type { Lists } from './adjacency';

/** A squared distance in the plane is rounded four times. Two that differ by this factor are in their true order. */
export const SURE_RATIO: number = 1 + 16 * EPSILON;
/** A half, less room for rounding. */
export const SURE_SHARE = 0.499;
/** A query that is more cells than this from the one before is left to a search, which has a better start. */
const MOST_STEPS = 8;
/** No rate is taken to be lower, so one that underflows does no harm. */
const LEAST_RATE = 1e-290;

/**
 * Finds the nearest sites for 2-d queries that run along a row or a column, as pixels do. One look at the neighbors of
 * a site shows how far its cell reaches along that line, and which cell comes next.
 */
export class NearestAlongRows {
  readonly #points: Float64Array;
  readonly #adjacency: Lists;

  /** For the sites and edges of a Delaunay triangulation without weights. */
  constructor(points: Float64Array, adjacency: Lists) {
    this.#points = points;
    this.#adjacency = adjacency;
  }

  /**
   * Fills `results` from `first` on, for as long as the queries stay in line with the one before `first` and doubles
   * leave no doubt. Returns the first query that is not answered.
   */
  follow(queries: Float64Array, first: number, results: Int32Array): number {
    const points = this.#points;
    const { starts, items } = this.#adjacency;
    // Coordinate u runs along the line, and v is fixed.
    const along = queries[2 * first + 1] === queries[2 * first - 1] ? 0 : 1;
    const across = 1 - along;
    const v = queries[2 * (first - 1) + across];
    const direction = queries[2 * first + along] < queries[2 * (first - 1) + along] ? -1 : 1;
    let site = results[first - 1];
    let query = first;
    let steps = 0;
    while (query < results.length && queries[2 * query + across] === v && steps++ < MOST_STEPS) {
      const u = queries[2 * query + along];
      const siteU = points[2 * site + along];
      const siteV = points[2 * site + across];
      const square = (siteU - u) * (siteU - u) + (siteV - v) * (siteV - v);
      const doubtful = square * SURE_RATIO + UNDERFLOW;
      // A neighbor's squared distance exceeds the site's by `lead`. A step of t uses up the share 2 · t · rate of that.
      let fastest = LEAST_RATE;
      let next = site;
      let isNearest = true;
      for (let i = starts[site], end = starts[site + 1]; isNearest && i < end; i++) {
        const otherU = points[2 * items[i] + along];
        const otherV = points[2 * items[i] + across];
        const lead = (otherU - u) * (otherU - u) + (otherV - v) * (otherV - v) - doubtful;
        const rate = (direction * (otherU - siteU)) / lead;
        isNearest = lead > 0 && lead < Infinity;
        if (isNearest && rate <= fastest) continue;
        fastest = rate;
        next = items[i];
      }
      if (isNearest) {
        const reach = SURE_SHARE / fastest;
        results[query++] = site;
        for (; query < results.length && queries[2 * query + across] === v; query++) {
          const step = direction * (queries[2 * query + along] - u);
          if (!(step >= 0 && step < reach)) break;
          results[query] = site;
        }
        steps = 0;
      } else if (!this.#isNearer(next, site, queries, query)) {
        break;
      }
      site = next;
    }
    return query;
  }

  /** Whether site `a` seems nearer to a query than site `b`. If it only ties, an exact search must decide. */
  #isNearer(a: number, b: number, queries: Float64Array, query: number): boolean {
    const points = this.#points;
    const x = queries[2 * query];
    const y = queries[2 * query + 1];
    const toA = (points[2 * a] - x) ** 2 + (points[2 * a + 1] - y) ** 2;
    return toA < (points[2 * b] - x) ** 2 + (points[2 * b + 1] - y) ** 2;
  }
}
