import { exactDeterminant, magnitudeOf } from '@hull/geom/internal';
import { boundingRows, type Incidence } from '../active';
import type { Region } from '../region';
import { type Fraction, factorial, sumFractions } from './fixed-point';
import { lawrenceVolume } from './lawrence';
import { type Face, simplicesOf } from './pulling';

/** How many terms of Lawrence's sum cost as much as one simplex of the region, which is measured in integers. */
const TERMS_PER_SIMPLEX = 8;

/** The simplices of a triangulation of the cone of the normals at each vertex. */
function* normalSimplices({ rays: { tight, neighbors, width }, generators }: Region): Generator<ArrayLike<number>> {
  for (const ray of generators) {
    const rows = tight.view(ray);
    if (rows.length === width - 1) {
      yield rows;
      continue;
    }
    // The facets of that cone are the rows along each edge.
    const facets = Array.from(neighbors.view(ray), (neighbor) => {
      const [fewer, more] = rows.length < tight.length(neighbor) ? [ray, neighbor] : [neighbor, ray];
      return Array.from(tight.view(fewer)).filter((row) => tight.has(more, row));
    });
    yield* simplicesOf(Array.from(rows), facets, width - 1);
  }
}

/** The simplices of a triangulation of the region itself. */
function* vertexSimplices(region: Region, getIncidence: () => Incidence): Generator<Face> {
  const incidence = getIncidence();
  const facets = boundingRows(incidence).map((row) => Array.from(incidence.touched.view(row)));
  yield* simplicesOf(Array.from(region.generators.keys()), facets, region.rows.width);
}

/** A cube has few terms and very many simplices, and a cross-polytope the reverse. Both are counted until one ends. */
function hasFewerSimplices(region: Region, getIncidence: () => Incidence): boolean {
  const terms = normalSimplices(region);
  const simplices = vertexSimplices(region, getIncidence);
  for (let count = 1; !terms.next().done; count++) {
    if (count > TERMS_PER_SIMPLEX * region.vertexCount && count % TERMS_PER_SIMPLEX === 0 && simplices.next().done) {
      return true;
    }
  }
  return false;
}

function sumOfSimplices(region: Region, getIncidence: () => Incidence): number {
  const { rays, generators, rows } = region;
  function* terms(): Generator<Fraction> {
    for (const simplex of vertexSimplices(region, getIncidence)) {
      const corners = simplex.map((vertex) => rays.exact(generators[vertex]));
      const weight = corners.reduce((product, corner) => product * corner[rows.width - 1], 1n);
      yield [magnitudeOf(exactDeterminant(corners)), weight];
    }
  }
  return sumFractions(terms, factorial(rows.width - 1));
}

/** The volume of a bounded region that has an interior. */
export function volumeOf(region: Region, getIncidence: () => Incidence): number {
  if (hasFewerSimplices(region, getIncidence)) return sumOfSimplices(region, getIncidence);
  return lawrenceVolume(region, () => normalSimplices(region));
}
