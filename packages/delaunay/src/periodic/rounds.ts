import type { JobOptions } from '@hull/geom';
import { lengthOf, MemoryBudget } from '@hull/geom/internal';
import { mortonOrder } from '../morton-order';
import { imagesWithin } from './images';
import type { Pattern } from './pattern';
import { unprovenImages } from './proof';
import { Round } from './round';
import { windowAround } from './window';

/** The first margin, in mean distances between sites. Among random sites it proves all but a few cells in a thousand. */
const FIRST_MARGIN = 2.25;
const MARGIN_GROWTH = 4;
/** The entry of `roundOfSite` for a site whose cell no round has proved yet. */
const PENDING = -1;
/** What a diagram holds for each corner of each simplex: the mesh, and its share of the centers. */
const BYTES_PER_CORNER = 32;

export interface Rounds {
  readonly rounds: readonly Round[];
  /** For each site, the round that holds its cell. */
  readonly roundOfSite: Int16Array;
}

/**
 * Widens the margin of images until every cell is proven. A later round takes only the sites that are still pending
 * and the proven sites that touch them, since a pending cell has no other neighbors. So a void or a surface costs
 * images of the sites beside it, and not of all.
 */
export function proveCells(
  pattern: Pattern,
  tolerance: number,
  budget: MemoryBudget,
  onProgress: JobOptions['onProgress'],
): Rounds {
  const { count, lattice } = pattern;
  const { dimension } = lattice;
  const rounds: Round[] = [];
  const roundOfSite = new Int16Array(count).fill(PENDING);
  const order = mortonOrder(pattern.fractions, dimension);
  // Near sites belong near each other in memory, but a tolerance needs the input's order to say which of them stays.
  const all = tolerance > 0 ? order.toSorted() : order;
  /** Pairs of a proven site and a site that was pending when they were seen to touch. */
  const contacts: number[] = [];
  const spacing = lattice.basis.reduce(
    (product, vector) => product * lengthOf(vector) ** (1 / dimension),
    count ** (-1 / dimension),
  );
  // Which vertex a tolerance merges a corner into can depend on the cells beyond the neighbors.
  const rings = tolerance > 0 ? 2 : 1;
  let pending = all;
  let chosen = all;
  for (let margin = FIRST_MARGIN * spacing; pending.length > 0; margin *= MARGIN_GROWTH) {
    const window = windowAround(pattern, pending, margin, rings);
    const images = imagesWithin(pattern, chosen, window, new MemoryBudget(budget.available));
    const isFirst = rounds.length === 0;
    const round = new Round(images, tolerance, {
      dimension,
      memoryLimit: Math.max(budget.available, 1),
      onProgress:
        onProgress &&
        (({ done, total }) => onProgress({ done: isFirst ? Math.floor((count * done) / total) : count, total: count })),
    });
    const isUnproven = unprovenImages(pattern, window, round, pending);
    for (const site of pending) if (!isUnproven[images.homes[site]]) roundOfSite[site] = rounds.length;
    const before = pending.length;
    pending = pending.filter((site) => roundOfSite[site] === PENDING);
    if (pending.length === before) continue;
    budget.reserve(BYTES_PER_CORNER * round.triangulation.simplices.length, 'the Voronoi diagram');
    if (pending.length > 0) listContacts(round, rounds.length, roundOfSite, contacts);
    rounds.push(round);

    const isChosen = new Uint8Array(count);
    for (let at = 0; at < contacts.length; at += 2)
      if (roundOfSite[contacts[at + 1]] === PENDING) isChosen[contacts[at]] = 1;
    const isTaken = rings > 1 && pending.length > 0 ? withNeighbors(isChosen, rounds, roundOfSite) : isChosen;
    chosen = chosen.filter((site) => isTaken[site] || roundOfSite[site] === PENDING);
  }
  return { rounds, roundOfSite };
}

/** Marks for some proven sites, and for all the sites that they are joined to. */
function withNeighbors(isMarked: Uint8Array, rounds: readonly Round[], roundOfSite: Int16Array): Uint8Array {
  const widened = isMarked.slice();
  for (const [number, { images, triangulation }] of rounds.entries()) {
    const { sites, homes } = images;
    const { simplices, rank } = triangulation;
    for (let slot = 0; slot < simplices.length; slot++) {
      const site = sites[simplices[slot]];
      if (!isMarked[site] || roundOfSite[site] !== number || homes[site] !== simplices[slot]) continue;
      const start = slot - (slot % (rank + 1));
      for (let other = start; other <= start + rank; other++) widened[sites[simplices[other]]] = 1;
    }
  }
  return widened;
}

/** Adds to `contacts` the sites that this round proved, each with the pending sites that it is joined to. */
function listContacts(
  { images, triangulation }: Round,
  number: number,
  roundOfSite: Int16Array,
  contacts: number[],
): void {
  const { sites, homes } = images;
  const { simplices, rank } = triangulation;
  const isPending = new Uint8Array(sites.length).map((_, image) => Number(roundOfSite[sites[image]] === PENDING));
  for (let slot = 0; slot < simplices.length; slot++) {
    if (!isPending[simplices[slot]]) continue;
    const start = slot - (slot % (rank + 1));
    for (let other = start; other <= start + rank; other++) {
      const site = sites[simplices[other]];
      if (roundOfSite[site] === number && homes[site] === simplices[other]) contacts.push(site, sites[simplices[slot]]);
    }
  }
}
