// Numbers the vertices and the facets of a finished hull, so that they can be copied out.
import { dimension, keepMarkedPoints, NONE, type PointList, pointCount, positions } from '@hull/geom/kernel';
import {
  fillWords,
  freeWords,
  isFree,
  LARGEST_SLAB,
  newWords,
  noWords,
  recordIn,
  slabCount,
  slabSize,
  smaller,
  type Words,
} from '@hull/set/kernel';
import { isBuried } from './buried';
import { closeCone } from './cone';
import { cornerOf, facetCount, neighborOf, numberOf, setNumber } from './facet';
import { closeOutsideSets } from './outside-sets';

/** Facets are copied out this many slabs at a time. */
const SLABS_PER_BATCH = 8;

/** For each point, 1 if it is an extreme vertex and else 0; and after {@link listVertices}, the vertex's number. */
export let marks: Words = noWords();
let buriedCorners: i32 = 0;
let batch: Words = noWords();

/** Sets `marks`, and returns how many extreme vertices there are. */
export function markVertices(): i32 {
  const d = dimension;
  const marked = newWords(pointCount);
  fillWords(marked, 0, pointCount);
  for (let slab = 0; slab < slabCount(); slab++) {
    for (let position = slabSize(slab) - 1; position >= 0; position--) {
      const facet = recordIn(slab, position);
      if (!isFree(facet)) for (let k = 0; k < d; k++) marked[cornerOf(facet, k, d)] = 1;
    }
  }
  let count = 0;
  buriedCorners = 0;
  for (let point = 0; point < pointCount; point++) {
    if (isBuried(point)) {
      buriedCorners += marked[point];
      marked[point] = 0;
    }
    count += marked[point];
  }
  marks = marked;
  return count;
}

/** How many extreme vertices an unfinished hull has. */
export function countVertices(): i32 {
  const count = markVertices();
  freeWords(marks);
  return count;
}

/** Ends a run, marks its vertices and returns how many there are. */
export function finishHull(): i32 {
  closeOutsideSets();
  closeCone();
  return markVertices();
}

export function hasBuriedCorners(): bool {
  return buriedCorners > 0;
}

/** Leaves only the extreme vertices among the scaled points, for another run. */
export function keepVertices(): void {
  keepMarkedPoints(marks);
}

/** The ascending input indexes of the `count` marked vertices, which are numbered in that order. */
export function listVertices(list: PointList, count: i32): Words {
  const vertexAt = newWords(list.count);
  fillWords(vertexAt, NONE, list.count);
  for (let point = 0; point < pointCount; point++) if (marks[point] !== 0) vertexAt[positions[point]] = point;
  let end = 0;
  for (let position = 0; end < count; position++) {
    if (vertexAt[position] === NONE) continue;
    marks[vertexAt[position]] = end;
    vertexAt[end++] = list.indexes[position];
  }
  return vertexAt;
}

export function numberFacets(): void {
  let next = 0;
  for (let slab = 0; slab < slabCount(); slab++) {
    for (let position = 0; position < slabSize(slab); position++) {
      const facet = recordIn(slab, position);
      if (!isFree(facet)) setNumber(facet, next++);
    }
  }
}

/** Room for what {@link copyBatch} writes. */
export function newBatch(): Words {
  const most = SLABS_PER_BATCH * LARGEST_SLAB;
  batch = newWords(dimension * smaller(facetCount, most));
  return batch;
}

/** Writes the corners, or else the neighbors, of batch number `index` by their numbers. Returns how many words. */
export function copyBatch(index: i32, ofCorners: bool): i32 {
  const d = dimension;
  const words = batch;
  const numbers = marks;
  let end = 0;
  for (let slab = index * SLABS_PER_BATCH; slab < (index + 1) * SLABS_PER_BATCH && slab < slabCount(); slab++) {
    const size = slabSize(slab);
    for (let position = 0; position < size; position++) {
      const facet = recordIn(slab, position);
      if (isFree(facet)) continue;
      if (ofCorners) for (let k = 0; k < d; k++) words[end++] = numbers[cornerOf(facet, k, d)];
      else for (let k = 0; k < d; k++) words[end++] = numberOf(neighborOf(facet, k, d));
    }
  }
  return end;
}
