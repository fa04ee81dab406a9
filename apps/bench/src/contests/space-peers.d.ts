declare module 'd3-geo-voronoi' {
  export function geoDelaunay(places: [number, number][]): { polygons: number[][] };
}
