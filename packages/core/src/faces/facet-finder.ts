import type { Face } from './faces';

/**
 * For faces that were found with no triangulation: the `facets` of the one whose ascending vertices, joined by commas,
 * are `key`. The faces of the triangulated hull are asked for on first use.
 */
export function facetFinder(triangulated: () => Face[]): (key: string) => Uint32Array {
  let byVertices: Map<string, Uint32Array> | undefined;
  return (key) => {
    byVertices ??= new Map(triangulated().map(({ vertices, facets }) => [vertices.join(), facets]));
    return byVertices.get(key) as Uint32Array;
  };
}
