// All that JavaScript may call in the compiled engine.
export {
  appendPoints,
  beginScaling,
  coordinatesOf,
  countOf,
  digitTable,
  exactCorners,
  exactTestCount,
  extremeOf,
  finishScaling,
  forgetLattice,
  freeCoordinates,
  freePointList,
  heightAboveCorners,
  indexesOf,
  newPointList,
  numberPoints,
  overwritePoint,
  positionOf,
  resetPredicates,
  scaledCount,
  scaleOf,
  varies,
} from '@hull/geom/kernel';
export { closeScope, freeDoubles, freeWords, newDoubles, newWords, openScope, resetMemory } from '@hull/set/kernel';
export { facetToward } from '../../builder/kernel/walk';
export { outermostPoints } from '../../cull/kernel/ball';
export { fillSieve } from '../../cull/kernel/fill-sieve';
export { countOnLevel, outermostLevel, pointsOnLevel, projectList, thinLevel } from '../../cull/kernel/levels';
export { keepFirsts } from '../../cull/kernel/repeats';
export { sampleList, samplePositions } from '../../cull/kernel/sample';
export { limitCount, limitsOf, newSieve, termCount, termsOf } from '../../cull/kernel/sieve';
export { siftList, siftPoints } from '../../cull/kernel/sift';
export { chainLength, edgeTestCount, findPolygon, polygonCorners } from '../../planar/kernel/polygon';
export { nextFacet, resetAgenda, scheduleFilled } from '../../quickhull/kernel/agenda';
export {
  copyBatch,
  countVertices,
  finishHull,
  hasBuriedCorners,
  keepVertices,
  listVertices,
  newBatch,
  numberFacets,
} from '../../quickhull/kernel/compact';
export {
  addPoint,
  addPoints,
  deleteVisible,
  fastestPointAbove,
  resetFastestChoice,
  resetQuickhull,
  startHull,
  workDone,
} from '../../quickhull/kernel/driver';
export { hasOutside, heightOf, roughHeight } from '../../quickhull/kernel/facet';
export {
  chooseSimplex,
  guessedCount,
  isSimplexSolid,
  newSimplex,
  simplexPoints,
} from '../../quickhull/kernel/first-simplex';
export { newMetric, slopeOf } from '../../quickhull/kernel/furthest-rules';
export { findVisible } from '../../quickhull/kernel/horizon';
export * from '../../quickhull/kernel/inspect';
export { trackOwners, trimRoom } from '../../quickhull/kernel/outside-sets';
export { setPartitionRule } from '../../quickhull/kernel/partition';
