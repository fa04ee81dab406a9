import { execFileSync } from 'node:child_process';
import { delaunay, voronoi } from '@hull/delaunay';
import { generatePoints } from '@hull/geom/internal';
import { PYTHON } from '../contenders/peers';
import { scaled } from '../workloads/shapes';
import { type Contest, timed } from './contest';

/** Points in the square from 0 to `side`. */
const scatter = (count: number, side: number): Float64Array =>
  generatePoints('cube', count, 2, 1).map((x) => ((x + 1) / 2) * side);

/** The whole-number points of a square, row by row. */
const pixelsOf = (side: number): Float64Array =>
  new Float64Array(2 * side * side).map((_, at) => (at % 2 === 0 ? (at / 2) % side : Math.floor(at / 2 / side)));

function clippedCells(count: number, floor: number): Contest {
  return {
    id: `cells-${count}`,
    title: `all clipped cells of ${count.toLocaleString('en-US')} points, per 1e5 cells`,
    peer: 'd3-delaunay',
    needs: 'd3-delaunay',
    floor,
    async prepare(scale) {
      const { Delaunay } = await import('d3-delaunay');
      const points = scatter(scaled(count, scale), 960);
      const bounds = { min: [0, 0], max: [960, 960] };
      // A chart makes its cells on every frame, so a run is enough frames to be timed.
      const frames = (draw: () => unknown): number =>
        timed(() => {
          for (let done = 0; done < scaled(1e5, scale); done += count) draw();
        });
      return {
        ours: () => frames(() => voronoi(points, { dimension: 2, bounds }).cells()),
        theirs: () => frames(() => [...new Delaunay(points).voronoi([0, 0, 960, 960]).cellPolygons()]),
      };
    },
  };
}

const nearestForEachPixel: Contest = {
  id: 'nearest-pixels',
  title: 'the nearest of 10,000 points for each of 1,000 × 1,000 pixels',
  peer: "d3-delaunay's hinted find",
  floor: 1,
  needs: 'd3-delaunay',
  async prepare(scale) {
    const { Delaunay } = await import('d3-delaunay');
    const side = scaled(1000, scale);
    const points = scatter(scaled(1e4, scale), side);
    const pixels = pixelsOf(side);
    function findEach(): Int32Array {
      const mesh = new Delaunay(points);
      const found = new Int32Array(pixels.length / 2);
      for (let i = 0, hint = 0; i < found.length; i++) {
        hint = mesh.find(pixels[2 * i], pixels[2 * i + 1], hint);
        found[i] = hint;
      }
      return found;
    }
    return {
      ours: () => timed(() => delaunay(points, { dimension: 2 }).nearestEach(pixels)),
      theirs: () => timed(findEach),
    };
  },
};

const rasterInScipy = (side: number): string => `
import time, numpy
from scipy.interpolate import LinearNDInterpolator
y, x = numpy.mgrid[:${side}, :${side}]
pixels = numpy.column_stack([x.ravel(), y.ravel()]).astype(float)
border = pixels[((pixels == 0) | (pixels == ${side - 1})).any(axis=1)]
values = numpy.sin(numpy.arange(len(border)))
start = time.perf_counter()
LinearNDInterpolator(border, values)(pixels)
print(1000 * (time.perf_counter() - start))
`;

const rasterFromItsBorder: Contest = {
  id: 'raster-from-border',
  title: 'a 500 × 500 raster interpolated from its border points',
  peer: 'scipy',
  floor: 1,
  needs: 'scipy',
  async prepare(scale) {
    const side = scaled(500, scale);
    const pixels = pixelsOf(side);
    const isOnBorder = (at: number): boolean => pixels[at] === 0 || pixels[at] === side - 1;
    const border = pixels.filter((_, at) => isOnBorder(at - (at % 2)) || isOnBorder(at - (at % 2) + 1));
    const values = new Float64Array(border.length / 2).map((_, i) => Math.sin(i));
    return {
      ours: () => timed(() => delaunay(border, { dimension: 2 }).interpolateEach(values, pixels)),
      theirs: () => Number(execFileSync(PYTHON, ['-c', rasterInScipy(side)], { encoding: 'utf8' })),
    };
  },
};

/** Voronoi cells and bulk queries, as charts and images need them. */
export const MESH_CONTESTS: readonly Contest[] = [
  clippedCells(500, 1),
  clippedCells(1e4, 1),
  clippedCells(1e5, 1.5),
  nearestForEachPixel,
  rasterFromItsBorder,
];
