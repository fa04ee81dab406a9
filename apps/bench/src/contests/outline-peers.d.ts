declare module 'topojson-client' {
  export function mesh(topology: unknown, object: unknown): { coordinates: number[][][] };
  export function merge(topology: unknown, geometries: unknown): { coordinates: number[][][][] };
}
