import type { SphericalVoronoi } from '@hull/delaunay';
import { toRows } from '@hull/geom/internal';
import type { Vector3 } from 'three';
import { directionsOf, Globe, LONGEST_CHORD } from '../compute/globe';
import { sphereOf } from '../compute/results';
import type { Dataset, Fact, Figure, Layer, Settings, View } from '../model';
import { colorOf } from './palette';

const middleOf = (a: Vector3, b: Vector3): Vector3 => a.clone().add(b).normalize();

/** Gathers arcs and triangles of the unit sphere, halved until they are flat enough. */
class Patches {
  readonly lines: number[] = [];
  readonly triangles: number[] = [];
  readonly colors: number[] = [];

  addArc(from: Vector3, to: Vector3): void {
    if (from.distanceTo(to) <= LONGEST_CHORD) {
      this.lines.push(from.x, from.y, from.z, to.x, to.y, to.z);
      return;
    }
    this.addArc(from, middleOf(from, to));
    this.addArc(middleOf(from, to), to);
  }

  addTriangle(a: Vector3, b: Vector3, c: Vector3, color: readonly number[]): void {
    const [ab, bc, ca] = [a.distanceTo(b), b.distanceTo(c), c.distanceTo(a)];
    if (Math.max(ab, bc, ca) <= LONGEST_CHORD) {
      this.triangles.push(a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z);
      this.colors.push(...color, ...color, ...color);
      return;
    }
    // Halving the longest side keeps the parts from getting ever thinner.
    const [from, to, apex] = ab >= bc && ab >= ca ? [a, b, c] : bc >= ca ? [b, c, a] : [c, a, b];
    this.addTriangle(from, middleOf(from, to), apex, color);
    this.addTriangle(middleOf(from, to), to, apex, color);
  }
}

function addCells(diagram: SphericalVoronoi, sites: readonly Vector3[], patches: Patches): Fact[] {
  const cells = diagram.cells().filter((cell) => cell !== null);
  for (const { site, vertices } of cells) {
    const ring = directionsOf(vertices);
    for (const [k, from] of ring.entries()) {
      const to = ring[(k + 1) % ring.length];
      // The cell beyond draws the edges that run the other way.
      if ((from.x - to.x || from.y - to.y || from.z - to.z) < 0) patches.addArc(from, to);
      patches.addTriangle(sites[site], from, to, colorOf(site));
    }
  }
  return [['Cells', cells.length]];
}

function addTriangles(
  { triangles }: SphericalVoronoi,
  sites: readonly Vector3[],
  patches: Patches,
  withEdges: boolean,
): void {
  for (const corners of toRows(triangles, 3)) {
    patches.addTriangle(sites[corners[0]], sites[corners[1]], sites[corners[2]], []);
    // An inner edge comes twice, and the rim is drawn with the hull.
    for (let k = 0; k < 3 && withEdges; k++) {
      if (corners[k] < corners[(k + 1) % 3]) patches.addArc(sites[corners[k]], sites[corners[(k + 1) % 3]]);
    }
  }
}

/** The hull, the triangles or the cells of longitudes and latitudes. */
export function drawGlobe(dataset: Dataset, view: View, settings: Settings): Figure {
  const diagram = sphereOf(dataset, settings);
  const globe = new Globe(dataset.coordinates);
  const sites = directionsOf(dataset.coordinates);
  const positions = globe.project(dataset.coordinates);
  const patches = new Patches();
  if (view === 'voronoi') {
    const facts = addCells(diagram, sites, patches);
    const layers: Layer[] = [
      { style: 'tile', positions: globe.place(patches.triangles), colors: Uint8Array.from(patches.colors) },
      { style: 'seam', positions: globe.place(patches.lines) },
      { style: 'site', positions },
    ];
    return { layers, facts, notes: [] };
  }

  const { vertices, area } = diagram.hull;
  const isHull = view !== 'delaunay';
  addTriangles(diagram, sites, patches, !isHull);
  for (const [k, site] of vertices.entries()) patches.addArc(sites[site], sites[vertices[(k + 1) % vertices.length]]);
  return {
    layers: [
      { style: 'sheet', positions: globe.place(patches.triangles) },
      { style: isHull ? 'edge' : 'mesh', positions: globe.place(patches.lines) },
      { style: 'site', positions },
      ...(isHull ? [{ style: 'vertex', positions, index: vertices } as const] : []),
    ],
    facts: [
      isHull ? ['Vertices', vertices.length] : ['Triangles', diagram.triangles.length / 3],
      ['Area in steradians', area],
    ],
    notes:
      isHull && vertices.length === 0 ? ['The points fit in no hemisphere, so their hull is the whole sphere.'] : [],
  };
}
