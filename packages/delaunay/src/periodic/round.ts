import type { JobOptions } from '@hull/geom';
import { toRows } from '@hull/geom/internal';
import { budgetBeside } from '../budget';
import { Centers } from '../centers/centers';
import { delaunay } from '../delaunay';
import type { Triangulation } from '../triangulation';
import { Voronoi } from '../voronoi/diagram';
import { Region } from '../voronoi/region';
import type { VoronoiCell, VoronoiFace } from '../voronoi/types';
import { voronoi } from '../voronoi/voronoi';
import type { Images } from './images';
import { Masses } from './masses';
import { type Outline, SimpleOutlines } from './outlines';

/** An ordinary diagram of some images, in which the home images of some sites have their true cells. */
export class Round {
  readonly images: Images;
  readonly triangulation: Triangulation;
  /** In 3-d and without a tolerance, the measures of the cells that this round proves. */
  readonly masses: Masses | undefined;
  readonly #memoryLimit: number | undefined;
  #diagram: Voronoi | undefined;
  #outlines: SimpleOutlines | undefined;

  constructor(images: Images, tolerance: number, options: JobOptions) {
    const { coordinates, weights } = images;
    this.images = images;
    this.#memoryLimit = options.memoryLimit;
    this.#diagram = tolerance > 0 ? voronoi(coordinates, { ...options, weights, tolerance }) : undefined;
    this.triangulation = this.#diagram?.triangulation ?? delaunay(coordinates, { ...options, weights });
    this.masses = tolerance === 0 && this.triangulation.rank === 3 ? new Masses(this.triangulation) : undefined;
  }

  /** The outline of a proven image whose mass is known. Its neighbors are images, and each call makes new arrays. */
  outlineOf(image: number): Outline {
    return this.#simpleOutline(image) ?? (this.cellOf(image) as VoronoiCell);
  }

  /** The faces of a proven image, on the vertices of its outline if its mass is known. */
  facesOf(image: number): readonly VoronoiFace[] {
    const { faces, vertices } = this.cellOf(image) as VoronoiCell;
    const simple = this.masses?.volumeOf(image) ? this.#simpleOutline(image) : undefined;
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

  #simpleOutline(image: number): Outline | undefined {
    const { triangulation } = this;
    this.#outlines ??= new SimpleOutlines(new Centers(triangulation, budgetBeside(triangulation, this.#memoryLimit)));
    return this.#outlines.of(image);
  }

  /** The cell of a proven image by the general path, whose neighbors are images. Each call makes new arrays. */
  cellOf(image: number): VoronoiCell | null {
    const { triangulation } = this;
    this.#diagram ??= new Voronoi(
      triangulation,
      new Region(triangulation.dimension, undefined, undefined),
      budgetBeside(triangulation, this.#memoryLimit),
    );
    return this.#diagram.cell(image);
  }
}
