import type { CellParts } from '../voronoi/cell/cell';

/** What is left of a Voronoi cell within some polygons. */
export interface ClippedCell {
  /** The index of the cell's point. */
  readonly site: number;
  /**
   * The pieces, as the coordinates of a GeoJSON MultiPolygon: for each, its outline counter-clockwise (y up) and then
   * its holes clockwise. Every ring ends with its first position.
   */
  readonly polygons: [number, number][][][];
  /** The area of all the pieces. */
  readonly volume: number;
  /** Their center of mass, which need not lie in any of them. */
  readonly centroid: Float64Array;
}

/** The closed ring through `count` points of a flat list, which are its first unless `indexes` picks others. */
export function closedRing(coordinates: Float64Array, count: number, indexes?: readonly number[]): [number, number][] {
  const ring = new Array<[number, number]>(count + 1);
  for (let k = 0; k <= count; k++) {
    const place = k < count ? k : 0;
    const point = indexes ? indexes[place] : place;
    ring[k] = [coordinates[2 * point], coordinates[2 * point + 1]];
  }
  return ring;
}

/** A closed cell of which nothing is cut away. */
export function wholeCell(site: number, { vertices, volume, centroid }: CellParts): ClippedCell {
  const polygons = [[closedRing(vertices, vertices.length / 2)]];
  return { site, polygons, volume, centroid: centroid as Float64Array };
}
