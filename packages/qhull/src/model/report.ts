import type { FlatPoints } from '@hull/geom';
import { addMultiple } from '@hull/geom/internal';
import type { Command } from '../options/command';
import type { Model } from './build';
import type { Facets } from './facets';
import { lazy } from './lazy';
import { NONE } from './mesh';
import { heightAbove, meanOf, type Vector } from './points';
import type { Polytope } from './polytope';
import { neighborhoodOf, selectFacets } from './select';

/** What the writers print: a polytope, the facets that the command selects, and their numbers in the output. */
export class Report {
  readonly polytope: Polytope;
  readonly points: FlatPoints;
  readonly interior: readonly number[];
  /** The polytope's faces, or under `Qt` and `QJ` their simplices. */
  readonly facets: Facets;
  /** The facets that the command selects. They are the ones shown, except under `PG`. */
  readonly good: readonly number[];
  readonly shown: readonly number[];
  /** Each facet's line in the output. One that is not shown has its id, counted from 1, negated. */
  readonly labels: Int32Array;

  /** The vertices of the shown facets, ascending. */
  readonly shownVertices = lazy(() =>
    [...new Set(this.shown.flatMap((facet) => this.facets.vertices(facet)))].sort((a, b) => a - b),
  );

  /** The input points that are a vertex of no facet, the outer ones included. The point of `QGn` is left out. */
  readonly nonVertices = lazy(() => {
    const { command, facets, polytope } = this;
    const viewer = command.point('QG')?.index;
    const outer = command.has('Qu') ? polytope.outer() : undefined;
    const incidence = facets.incidence();
    const nonVertices = new Uint32Array(this.points.count - (command.has('Qz') ? 1 : 0));
    let end = 0;
    for (let point = 0; point < nonVertices.length; point++) {
      if (point !== viewer && incidence.size(point) === 0 && !outer?.at(point).length) nonVertices[end++] = point;
    }
    return nonVertices.subarray(0, end);
  });

  /** The facet of each point that `Qc` or `Qi` keeps, or `NONE` for an outer facet. */
  readonly kept = lazy(() => {
    const { command, polytope } = this;
    const [coplanar, interior] = [command.keepsCoplanar, command.has('Qi')];
    const kept = new Map<number, number>();
    for (const point of coplanar || interior ? this.nonVertices() : []) {
      const place = polytope.place(point, interior);
      if (!place || !(place.interior ? interior : coplanar)) continue;
      kept.set(point, place.face === NONE ? NONE : this.facetOf(place.face));
    }
    return kept;
  });

  /** The kept points of the shown facets, ascending, each with its facet. */
  readonly shownKept = lazy(() => [...this.kept()].filter(([, facet]) => facet !== NONE && this.labels[facet] >= 0));

  /** `title` is the pipeline, as far as it is known: the input's first comment and then the command. */
  constructor(
    readonly command: Command,
    readonly title: string,
    { polytope, interior }: Model,
  ) {
    this.polytope = polytope;
    this.points = polytope.points;
    this.interior = interior;
    this.facets = command.triangulated ? polytope.faces.split() : polytope.faces;
    this.good = selectFacets(command, this.facets, (facet) => this.plane(facet), this.points);
    this.shown = command.has('PG') ? neighborhoodOf(command, this.facets, this.good) : this.good;
    this.labels = new Int32Array(this.facets.count).map((_, facet) => -1 - facet);
    this.shown.forEach((facet, line) => {
      this.labels[facet] = line;
    });
  }

  /** The face that a facet is part of. They are the same unless the command triangulates. */
  faceOf(facet: number): number {
    return this.polytope.faces.grouping.groupOf[this.facets.grouping.seeds[facet]];
  }

  /** The facet that stands for a face, which under `Qt` has several. */
  facetOf(face: number): number {
    return this.facets.grouping.groupOf[this.polytope.faces.grouping.seeds[face]];
  }

  plane(facet: number): Vector {
    return this.polytope.plane(this.faceOf(facet));
  }

  /** The mean of the vertices of a facet's face, brought onto its plane. */
  centrum(facet: number): Float64Array {
    const mean = meanOf(this.points, this.polytope.faces.vertices(this.faceOf(facet)));
    const plane = this.plane(facet);
    addMultiple(mean, plane, -heightAbove(plane, mean));
    return mean;
  }

  /** The label of an outer facet. Their ids follow those of the facets. */
  outerLabel(number = 0): number {
    return -1 - this.facets.count - number;
  }

  /** The labels of a facet's neighbors, the outer ones too. */
  neighborLabels(facet: number): number[] {
    const neighbors = this.facets.neighbors(facet);
    if (!neighbors.includes(NONE)) return neighbors.map((neighbor) => this.labels[neighbor]);
    const outer = this.polytope.outer();
    const labels = this.facets.ridges(facet).map(({ vertices, across }) => {
      if (across !== NONE) return this.labels[across];
      const [first, ...rest] = vertices.map((site) => outer.at(site));
      return this.outerLabel(first.find((number) => rest.every((numbers) => numbers.includes(number))));
    });
    return this.facets.isSimplex(facet) ? labels : [...new Set(labels)];
  }
}
