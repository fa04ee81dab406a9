import { toRows } from '@hull/geom/internal';
import { checkIndex } from '../arguments';
import { Cell, type FaceSource } from '../voronoi/cell/cell';
import { Slab } from '../voronoi/cell/slab';
import type { VoronoiCellJSON } from '../voronoi/json';
import type { VoronoiCell, VoronoiFace } from '../voronoi/types';
import { type CellCompleter, MeasuredCell } from './measured-cell';
import type { Outline } from './outlines';
import type { Pattern } from './pattern';
import type { Round } from './round';
import type { Rounds } from './rounds';

/** A {@link PeriodicVoronoi} as plain data. */
export interface PeriodicVoronoiJSON {
  /** Coordinates per point. */
  dimension: number;
  /** The edge vectors as they were given, a row each. */
  lattice: number[][];
  /** The input, a row of coordinates a point. */
  points: number[][];
  /** The option `weights`, if it was given. */
  weights?: number[];
  /** The distance that was used. */
  tolerance: number;
  /** Entry `i` belongs to point `i`; `null` for a repeated point and for an empty cell. */
  cells: (VoronoiCellJSON | null)[];
}

/** The result of `periodicVoronoi`. Each cell is closed and lies round its point, wherever that was given. */
export class PeriodicVoronoi {
  /** Coordinates per point: 2 or 3. */
  readonly dimension: number;
  /** A copy of the option `lattice`: its vectors one after another. */
  readonly lattice: Float64Array;
  /** The volume of the lattice's cell, or its area in 2-d, which the cells add up to. */
  readonly volume: number;
  /** A copy of the input: coordinate `k` of point `i` is `points[i * dimension + k]`. */
  readonly points: Float64Array;
  /** The number of input points, repeats included. */
  readonly pointCount: number;
  /** A copy of the option `weights`, if it was given. */
  readonly weights: Float64Array | undefined;
  /** The distance that was used; 0 if there is no tolerance. */
  readonly tolerance: number;
  /** Points are rounded to a grid, so two that are nearer than this may be one, and only one of them has a cell. */
  readonly resolution: number;
  readonly #returns: Float64Array;
  readonly #proof: Rounds;
  readonly #faces: FaceSource;
  readonly #completer: CellCompleter = (cell) => this.#complete(cell);

  /** @internal */
  constructor(points: Float64Array, lattice: Float64Array, tolerance: number, pattern: Pattern, proof: Rounds) {
    this.dimension = pattern.lattice.dimension;
    this.lattice = lattice;
    this.volume = pattern.lattice.volume;
    this.points = points;
    this.pointCount = pattern.count;
    this.weights = pattern.weights;
    this.tolerance = tolerance;
    this.resolution = 2 * pattern.gridStep;
    this.#returns = pattern.returns;
    this.#proof = proof;
    this.#faces = { dimension: this.dimension, facesOf: (site) => this.#facesOf(site) };
  }

  /**
   * Computes the cell of a point: null if the point or an image of it repeats an earlier one, or if weights leave it no
   * room. Its `neighbors` are input indexes, one for each face, so they may repeat and may include the point itself.
   */
  cell(index: number): VoronoiCell | null {
    checkIndex(index, this.pointCount, 'point');
    return this.#cellOf(index, new Slab(0));
  }

  /** Computes every cell. Entry `i` is `cell(i)`, so some may be null. */
  cells(): (VoronoiCell | null)[] {
    const cells = new Array<VoronoiCell | null>(this.pointCount).fill(null);
    const slab = new Slab();
    for (let site = 0; site < cells.length; site++) cells[site] = this.#cellOf(site, slab);
    return cells;
  }

  /** The same fields and the cells, with nested arrays, for `JSON.stringify`. */
  toJSON(): PeriodicVoronoiJSON {
    const { dimension, weights, tolerance } = this;
    return {
      dimension,
      lattice: toRows(this.lattice, dimension),
      points: toRows(this.points, dimension),
      ...(weights && { weights: Array.from(weights) }),
      tolerance,
      cells: Array.from({ length: this.pointCount }, (_, site) => this.cell(site)?.toJSON() ?? null),
    };
  }

  #roundOf(site: number): Round {
    return this.#proof.rounds[this.#proof.roundOfSite[site]];
  }

  #cellOf(site: number, slab: Slab): VoronoiCell | null {
    const round = this.#roundOf(site);
    const { masses } = round;
    const image = round.images.homes[site];
    if (masses?.isEmpty(image)) return null;
    const volume = masses?.volumeOf(image);
    if (masses && volume) {
      const centroid = slab.doubles(3);
      for (let axis = 0; axis < 3; axis++) centroid[axis] = masses.centroidOf(image, axis);
      this.#moveBack(site, centroid);
      return new MeasuredCell(this.#completer, site, volume, centroid, slab.empty());
    }
    const cell = round.cellOf(image);
    if (!cell) return null;
    this.#placeOutline(site, cell);
    if (cell.centroid) this.#moveBack(site, cell.centroid);
    return new Cell(this.#faces, site, cell);
  }

  #complete({ site, rays, lines, volume, centroid }: VoronoiCell): VoronoiCell {
    const round = this.#roundOf(site);
    const outline = round.outlineOf(round.images.homes[site]);
    this.#placeOutline(site, outline);
    const { vertices, neighbors } = outline;
    return new Cell(this.#faces, site, { vertices, rays, lines, neighbors, volume, centroid });
  }

  /** Turns the outline of a home image into that of the point, in place. */
  #placeOutline(site: number, { vertices, neighbors }: Outline): void {
    const { sites } = this.#roundOf(site).images;
    for (let k = 0; k < neighbors.length; k++) neighbors[k] = sites[neighbors[k]];
    this.#moveBack(site, vertices);
  }

  /** Moves flat coordinates by the way from a site's home image to the point as it was given. */
  #moveBack(site: number, coordinates: Float64Array): void {
    const { dimension } = this;
    for (let axis = 0; axis < dimension; axis++) {
      const step = this.#returns[site * dimension + axis];
      if (step !== 0) for (let at = axis; at < coordinates.length; at += dimension) coordinates[at] += step;
    }
  }

  #facesOf(site: number): VoronoiFace[] {
    const { dimension } = this;
    const round = this.#roundOf(site);
    const { images } = round;
    return round.facesOf(images.homes[site]).map((face) => {
      const equation = face.equation.slice();
      for (let axis = 0; axis < dimension; axis++)
        equation[dimension] -= equation[axis] * this.#returns[site * dimension + axis];
      return { ...face, neighbor: images.sites[face.neighbor], equation };
    });
  }
}
