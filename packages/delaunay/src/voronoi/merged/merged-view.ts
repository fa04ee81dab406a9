import { difference, lengthOf, type MemoryBudget } from '@hull/geom/internal';
import { isModerate } from '../../arithmetic/rounding';
import { type Mesh, NONE, pointAt } from '../../mesh';
import { Cell, type CellParts, type FaceSource } from '../cell/cell';
import { CellBuilder } from '../cell/cell-builder';
import { polygonMass } from '../cell/polygon-mass';
import { Slab } from '../cell/slab';
import { untangle } from '../cell/untangle';
import { Dual } from '../dual';
import { Frame } from '../polyhedron/frame';
import { Measure } from '../polyhedron/measure';
import type { Shape } from '../polyhedron/shape';
import { equationOf } from '../polyhedron/wall';
import type { Region } from '../region';
import type { VoronoiCell, VoronoiFace, VoronoiRidge } from '../types';
import { type Numbering, numberVertices } from '../vertices';
import type { View } from '../view';
import { Clusters, type Distances } from './clusters';
import { orderFace, orderPolygon } from './order';
import { type Reduced, reduce } from './reduce';
import { type Node, Sketcher } from './sketch';

/** A cell under a tolerance, with its parts in the order that the result gives them. */
interface Merged extends Reduced {
  readonly frame: Frame;
  readonly lines: Float64Array;
  /** Whether merging has left it too few corners to have an inside. */
  readonly isCollapsed: boolean;
}

const placesOf = (nodes: readonly Node[], isRay: boolean): number[] =>
  nodes.flatMap((node) => (node.isRay === isRay ? Array.from(node.place) : []));

/**
 * A diagram under a tolerance. Each cell is the exact one of the sites that count, with near corners made one and the
 * faces between them dropped. So nothing is ever cut with inexact signs.
 */
export class MergedView implements View, FaceSource {
  readonly dual: Dual;
  readonly dimension: number;
  readonly #tolerance: number;
  readonly #peeled: Uint8Array;
  readonly #exact: CellBuilder;
  readonly #clusters: Clusters;
  readonly #sketcher: Sketcher;

  /** The mesh is the whole exact triangulation, in which the simplices that the tolerance drops are `peeled`. */
  constructor(mesh: Mesh, peeled: Uint8Array, distances: Distances, region: Region, budget: MemoryBudget) {
    this.dual = new Dual(mesh, region, budget);
    this.dimension = mesh.dimension;
    this.#tolerance = distances.tolerance;
    this.#peeled = peeled;
    this.#exact = new CellBuilder(this.dual);
    this.#clusters = new Clusters(this.dual, peeled, distances);
    this.#sketcher = new Sketcher(this.dual, peeled, this.#clusters, distances);
  }

  numbering(): Numbering {
    const kept = this.#clusters.leaders.filter((_, simplex) => !this.#peeled[simplex]);
    return numberVertices(this.dual, kept);
  }

  lines(): Float64Array {
    return this.dual.basisOf(this.dual.lines);
  }

  ridges({ vertexOfLeader }: Numbering): VoronoiRidge[] {
    const slab = new Slab();
    const ridges: VoronoiRidge[] = [];
    for (let site = 0; site < this.dual.mesh.pointCount; site++) {
      const cell = this.#merge(site, false);
      if (!cell) continue;
      for (const other of cell.walls.filter((wall) => wall > site).sort((a, b) => a - b)) {
        const face = this.#faceOf(cell, other);
        const vertices = face.filter((node) => !node.isRay).map((node) => vertexOfLeader[node.leader]);
        ridges.push({
          sites: [site, other],
          vertices: slab.copyIndexes(vertices),
          rays: Float64Array.from(placesOf(face, true)),
          bounded: vertices.length === face.length && cell.lines.length === 0,
        });
      }
    }
    return ridges;
  }

  cellOf(site: number, slab: Slab): VoronoiCell | null {
    const cell = this.#merge(site, true);
    if (!cell) return null;
    if (cell.isCollapsed) return this.#collapsedCell(site, cell.walls, slab);
    const neighbors = slab.copyIndexes(cell.walls.filter((wall) => wall < this.dual.mesh.pointCount));
    const vertices = slab.copyDoubles(placesOf(cell.nodes, false));
    const rays = Float64Array.from(placesOf(cell.nodes, true));
    const isOpen = rays.length + cell.lines.length > 0;
    const { volume, centroid } = isOpen ? { volume: Infinity, centroid: null } : this.#massOf(site, vertices, slab);
    if (this.dimension === 2 && centroid) untangle(vertices, centroid[0], centroid[1]);
    return new Cell(this, site, { vertices, rays, lines: cell.lines, neighbors, volume, centroid });
  }

  facesOf(site: number): VoronoiFace[] {
    const cell = this.#merge(site, true) as Merged;
    const { mesh, centers } = this.dual;
    if (cell.isCollapsed) {
      return this.#exact.facesOf(site).filter(({ neighbor }) => neighbor === NONE || cell.walls.includes(neighbor));
    }
    const positionsOf = (face: readonly Node[], isRay: boolean): Uint32Array => {
      const all = cell.nodes.filter((node) => node.isRay === isRay);
      return Uint32Array.from(face.filter((node) => node.isRay === isRay).map((node) => all.indexOf(node)));
    };
    const areaOf = this.#areaFinder(cell);
    return cell.walls.map((wall) => {
      const face = this.#faceOf(cell, wall);
      return {
        neighbor: wall < mesh.pointCount ? wall : NONE,
        vertices: positionsOf(face, false),
        rays: positionsOf(face, true),
        equation: Float64Array.from(equationOf(cell.frame.wall(wall), centers)),
        area: cell.lines.length > 0 || face.some((node) => node.isRay) ? Infinity : areaOf(wall, face),
      };
    });
  }

  /**
   * A cell that merging has left without an inside. It is dropped if it is a sliver that the region cuts from the cell
   * of a site outside. Any other keeps its exact corners, but only the neighbors that still have a face with it.
   */
  #collapsedCell(site: number, walls: readonly number[], slab: Slab): VoronoiCell | null {
    const { mesh } = this.dual;
    // Flattening may have put a site just outside. A full 2-d diagram gets no such margin: there the cells beside this
    // one are measured as they are drawn, and so have taken its area already.
    const margin = this.dimension === 2 && mesh.rank === 2 ? 0 : this.#tolerance / 2;
    const isOutside = this.#sketcher.walls.depthOf(pointAt(mesh, site)) < -margin;
    if (isOutside && walls.every((wall) => wall >= mesh.pointCount)) return null;
    const exact = this.#exact.cellOf(site, slab);
    if (!exact) return null;
    const { vertices, rays, lines, volume, centroid } = exact;
    const neighbors = exact.neighbors.filter((other) => walls.includes(other));
    return new Cell(this, site, { vertices, rays, lines, neighbors, volume, centroid });
  }

  #merge(site: number, isClipped: boolean): Merged | null {
    const { dual, dimension } = this;
    if (dual.stars.start[site] === NONE) return null;
    const isCut = isClipped && dual.region.rows.length > 0 && !this.#sketcher.isClear(site);
    const shape = isCut ? this.#exact.shapeOf(site) : undefined;
    if (shape === null) return null;
    const nodes = shape ? this.#sketcher.clipped(shape) : this.#sketcher.unclipped(site);
    if (nodes.length === 0) return null;

    const lines = shape?.lines ?? dual.lines;
    const rank = dimension - lines.length;
    const frame = shape?.frame ?? new Frame(dual, site);
    const reduced = reduce(nodes, rank - 1, dual.mesh.pointCount);
    const isFlat = reduced.walls.some((wall) => reduced.nodes.every((node) => node.walls.has(wall)));
    return {
      ...(dimension === 2 && rank === 2 ? orderPolygon(frame, reduced) : reduced),
      frame,
      lines: lines.length > 0 ? dual.basisOf(lines) : new Float64Array(0),
      isCollapsed: isFlat || reduced.nodes.length <= rank,
    };
  }

  #faceOf({ nodes, walls, frame, lines }: Merged, wall: number): Node[] {
    const face = nodes.filter((node) => node.walls.has(wall));
    if (lines.length > 0) return face;
    if (this.dimension === 3) return orderFace(face, frame.wall(wall).normal);
    const closesRing = this.dimension === 2 && wall === walls.at(-1) && !nodes.some((node) => node.isRay);
    return closesRing ? face.reverse() : face;
  }

  /**
   * A polygon round its site is measured as it is drawn. Other cells can be squeezed away, or have faces that are not
   * quite flat, and so the exact cell is measured. Either way the measures add up to the region's.
   */
  #massOf(site: number, vertices: Float64Array, slab: Slab): Pick<CellParts, 'volume' | 'centroid'> {
    const { weights, furthest } = this.dual.mesh;
    if (this.dimension === 2 && !weights && !furthest) {
      const steps = vertices.map((x, at) => x - vertices[at % 2]);
      const centroid = slab.doubles(2);
      const volume = polygonMass(steps, steps.length / 2, 0, 0, centroid);
      for (let axis = 0; axis < 2; axis++) centroid[axis] += vertices[axis];
      if (volume > 0 && centroid.every(Number.isFinite) && isModerate(volume)) return { volume, centroid };
    }
    return this.#exact.cellOf(site, slab) as VoronoiCell;
  }

  #areaFinder({ frame, absorbed }: Merged): (wall: number, face: readonly Node[]) => number {
    if (this.dimension === 2) return (_, face) => lengthOf(difference(face[0].place, face[face.length - 1].place));
    const shape = this.#exact.shapeOf(frame.site) as Shape;
    const measure = new Measure(shape, () => []);
    return (wall) =>
      [...shape.facets.keys()]
        .filter((exact) => exact === wall || absorbed.get(exact) === wall)
        .reduce((sum, exact) => sum + measure.area(exact), 0);
  }
}
