import { toRows } from '@hull/geom/internal';
import { checkIndex } from '../arguments';
import { Cell, type FaceSource } from '../voronoi/cell/cell';
import { Slab } from '../voronoi/cell/slab';
import type { VoronoiCellJSON } from '../voronoi/json';
import type { VoronoiCell, VoronoiFace } from '../voronoi/types';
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
  readonly #returns: Float64Array;
  readonly #proof: Rounds;
  readonly #faces: FaceSource;

  /** @internal */
  constructor(points: Float64Array, lattice: Float64Array, tolerance: number, pattern: Pattern, proof: Rounds) {
    this.dimension = pattern.lattice.dimension;
    this.lattice = lattice;
    this.volume = pattern.lattice.volume;
    this.points = points;
    this.pointCount = pattern.count;
    this.weights = pattern.weights;
    this.tolerance = tolerance;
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
    for (const site of this.#proof.order) cells[site] = this.#cellOf(site, slab);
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

  #cellOf(index: number, slab: Slab): VoronoiCell | null {
    const round = this.#roundOf(index);
    const { images } = round;
    const cell = round.partsOf(images.homes[index], slab);
    if (!cell) return null;
    const { vertices, centroid, neighbors } = cell;
    for (let k = 0; k < neighbors.length; k++) neighbors[k] = images.sites[neighbors[k]];
    for (let axis = 0; axis < this.dimension; axis++) {
      const step = this.#returns[index * this.dimension + axis];
      if (step === 0) continue;
      for (let at = axis; at < vertices.length; at += this.dimension) vertices[at] += step;
      if (centroid) centroid[axis] += step;
    }
    return new Cell(this.#faces, index, cell);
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
