import { dot } from '@hull/geom/internal';
import type { Chart } from '../../tolerance/chart';
import { Cell, type FaceSource } from '../cell/cell';
import type { Slab } from '../cell/slab';
import { untangle } from '../cell/untangle';
import type { Dual } from '../dual';
import { Region } from '../region';
import type { VoronoiCell, VoronoiFace, VoronoiRidge } from '../types';
import type { Numbering } from '../vertices';
import type { View } from '../view';
import type { MergedView } from './merged-view';

/** The same region in the coordinates of a chart. */
export function regionInChart({ rows }: Region, chart: Chart): Region {
  const { origin } = chart;
  const turned = rows.map((row) => [...chart.directionInChart(row), row[origin.length] + dot(origin, row)]);
  return new Region(origin.length, undefined, turned);
}

/** The diagram of sites near a flat. It is computed in that flat's chart, where they are exactly flat, and turned back. */
export class ChartedView implements View, FaceSource {
  readonly dual: Dual;
  readonly dimension: number;
  readonly #inner: MergedView;
  readonly #chart: Chart;
  readonly #region: Region;

  constructor(inner: MergedView, chart: Chart, region: Region) {
    this.dual = inner.dual;
    this.dimension = inner.dimension;
    this.#inner = inner;
    this.#chart = chart;
    this.#region = region;
  }

  numbering(): Numbering {
    const numbering = this.#inner.numbering();
    return { ...numbering, vertices: this.#chart.pointsInSpace(numbering.vertices, this.dimension) };
  }

  lines(): Float64Array {
    return this.#directions(this.#inner.lines());
  }

  ridges(numbering: Numbering): VoronoiRidge[] {
    return this.#inner.ridges(numbering).map((ridge) => ({ ...ridge, rays: this.#directions(ridge.rays) }));
  }

  cellOf(site: number, slab: Slab): VoronoiCell | null {
    const cell = this.#inner.cellOf(site, slab);
    if (!cell) return null;
    const vertices = this.#points(cell.vertices);
    const centroid = cell.centroid && this.#points(cell.centroid);
    if (this.dimension === 2 && centroid) untangle(vertices, centroid[0], centroid[1]);
    return new Cell(this, site, {
      vertices,
      rays: this.#directions(cell.rays),
      lines: this.#directions(cell.lines),
      neighbors: cell.neighbors,
      volume: cell.volume,
      centroid,
    });
  }

  facesOf(site: number): VoronoiFace[] {
    return this.#inner.facesOf(site).map((face) => {
      const normal = this.#directions(face.equation.subarray(0, this.dimension));
      const offset = face.equation[this.dimension] - dot(normal, this.#chart.origin);
      return { ...face, equation: Float64Array.of(...normal, offset) };
    });
  }

  #directions(vectors: Float64Array): Float64Array {
    return this.#chart.directionsInSpace(vectors, this.dimension);
  }

  #points(points: Float64Array): Float64Array {
    return this.#chart.pointsInSpace(points, this.dimension).map((x, at) => this.#region.clamp(x, at % this.dimension));
  }
}
