import type { JobOptions } from '@hull/geom';
import { toRows } from '@hull/geom/internal';
import { budgetBeside } from '../budget';
import { Centers } from '../centers/centers';
import { delaunay } from '../delaunay';
import type { Triangulation } from '../triangulation';
import type { CellParts } from '../voronoi/cell/cell';
import { Slab } from '../voronoi/cell/slab';
import { Voronoi } from '../voronoi/diagram';
import { Region } from '../voronoi/region';
import type { VoronoiCell, VoronoiFace } from '../voronoi/types';
import { voronoi } from '../voronoi/voronoi';
import type { Images } from './images';
import { SimpleCells } from './simple-cells';

/** An ordinary diagram of some images, in which the home images of some sites have their true cells. */
export class Round {
  readonly images: Images;
  readonly triangulation: Triangulation;
  readonly centers: Centers;
  readonly #isSimple: boolean;
  readonly #memoryLimit: number | undefined;
  #diagram: Voronoi | undefined;
  #simpleCells: SimpleCells | undefined;

  constructor(images: Images, tolerance: number, options: JobOptions) {
    const { coordinates, weights } = images;
    this.images = images;
    this.#isSimple = tolerance === 0 && options.dimension === 3;
    this.#memoryLimit = options.memoryLimit;
    this.#diagram = tolerance > 0 ? voronoi(coordinates, { ...options, weights, tolerance }) : undefined;
    this.triangulation = this.#diagram?.triangulation ?? delaunay(coordinates, { ...options, weights });
    this.centers = new Centers(this.triangulation, budgetBeside(this.triangulation, options.memoryLimit));
  }

  /** The cell of a proven image, whose neighbors are images. Each call makes new arrays. */
  partsOf(image: number, slab: Slab): CellParts | null {
    return this.#simpleParts(image, slab) ?? this.#generalCell(image);
  }

  /** The faces of a cell that {@link partsOf} gives. */
  facesOf(image: number): readonly VoronoiFace[] {
    const { faces, vertices } = this.#generalCell(image) as VoronoiCell;
    const simple = this.#simpleParts(image, new Slab(0));
    if (!simple) return faces;
    // The two ways give the same vertices, each in its own order.
    const corners = toRows(simple.vertices, 3);
    const positions = toRows(vertices, 3).map(([x, y, z]) => {
      const position = corners.findIndex((corner) => corner[0] === x && corner[1] === y && corner[2] === z);
      // Two vertices may round to one place, and each must be used.
      corners[position] = [];
      return position;
    });
    return faces.map((face) => ({ ...face, vertices: face.vertices.map((vertex) => positions[vertex]) }));
  }

  #simpleParts(image: number, slab: Slab): CellParts | undefined {
    if (!this.#isSimple) return undefined;
    this.#simpleCells ??= new SimpleCells(this.centers);
    return this.#simpleCells.partsOf(image, slab);
  }

  #generalCell(image: number): VoronoiCell | null {
    const { triangulation } = this;
    this.#diagram ??= new Voronoi(
      triangulation,
      new Region(triangulation.dimension, undefined, undefined),
      budgetBeside(triangulation, this.#memoryLimit),
    );
    return this.#diagram.cell(image);
  }
}
