// What JavaScript may read of a run, between its steps. A variable of a kernel can be read only through a function.
import { dimension } from '@hull/geom/kernel';
import { EMPTY_SET, elementOf, type List, sizeOf, type Words } from '@hull/set/kernel';
import { cone } from './cone';
import { pointsProcessed } from './driver';
import { cornerOf, distanceTests, type Facet, facetCount, facetsCreated, neighborOf, outsideOf } from './facet';
import { visible } from './horizon';
import { discarded, filled, owners, partitioned, remaining } from './outside-sets';

export function visibleFacets(): List {
  return visible;
}

export function coneFacets(): List {
  return cone;
}

export function filledFacets(): List {
  return filled;
}

export function itemsOf(list: List): Words {
  return list.items;
}

export function itemCount(list: List): i32 {
  return list.length;
}

export function cornerAt(facet: Facet, slot: i32): i32 {
  return cornerOf(facet, slot, dimension);
}

export function neighborAt(facet: Facet, slot: i32): Facet {
  return neighborOf(facet, slot, dimension);
}

export function outsideCount(facet: Facet): i32 {
  return outsideOf(facet) === EMPTY_SET ? 0 : sizeOf(outsideOf(facet));
}

export function outsideAt(facet: Facet, position: i32): i32 {
  return elementOf(outsideOf(facet), position);
}

export function ownerOf(point: i32): Facet {
  return owners[point];
}

export function liveFacetCount(): i32 {
  return facetCount;
}

export function createdFacetCount(): f64 {
  return facetsCreated;
}

export function distanceTestCount(): f64 {
  return distanceTests;
}

export function processedCount(): i32 {
  return pointsProcessed;
}

export function remainingCount(): i32 {
  return remaining;
}

export function partitionedCount(): f64 {
  return partitioned;
}

export function discardedCount(): i32 {
  return discarded;
}
