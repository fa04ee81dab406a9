// What an option may choose. JavaScript imports this file too, so it imports nothing.

// The orders in which facets are worked on.
/** Stays in one neighborhood of the hull, and so in the cache. */
export const DEPTH_FIRST = 0;
/** Grows the hull evenly, so that fewer points are added only to be covered later. */
export const BREADTH_FIRST = 1;
/** Depth first while nearly all points seem to be extreme. */
export const EITHER_ORDER = 2;

// The paper's three rules for which facet a point goes to.
export const ANY_FACET = 0;
export const FURTHEST_FACET = 1;
export const FURTHEST_WITH_HORIZON = 2;
