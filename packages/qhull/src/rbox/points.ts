import { drawPoint, inCube, inSimplex, scaled } from './distributions';
import { isRegular, type Recipe } from './recipe';
import { cube, diamond, mesh, onAxis, pointOf, regular, regularSimplex } from './shapes';

/** A run of the output. Its size is known before its points are made, since the header comes first. */
export interface Part {
  readonly size: number;
  readonly points: Iterable<number[]>;
  /** True for the points of `r`, whose lines rbox prints without a final space. */
  readonly regular?: boolean;
}

const listed = (points: number[][]): Part => ({ size: points.length, points });

function* inBox(points: Iterable<number[]>, box: number): Iterable<number[]> {
  for (const point of points) yield scaled(point, box);
}

function* repeat(count: number, draw: (index: number) => number[]): Iterable<number[]> {
  for (let index = 0; index < count; index++) yield draw(index);
}

/** The counted points, each of the first ones followed by its nearly coincident neighbors. */
function withNeighbors({ count, coincident = [] }: Recipe, points: Iterable<number[]>, random: () => number): Part {
  const [neighbors = 0, radius = 0, centers = count] = coincident;
  function* all(): Iterable<number[]> {
    let left = centers;
    for (const point of points) {
      yield point;
      if (left-- > 0) yield* repeat(neighbors, () => point.map((x) => x + radius * (2 * random() - 1)));
    }
  }
  return { size: count + neighbors * centers, points: all() };
}

function mainParts(recipe: Recipe, random: () => number): Part[] {
  const { count, dimension, box, flags } = recipe;
  const drawn = (draw: (index: number) => number[]): Part =>
    withNeighbors(recipe, inBox(repeat(count, draw), box), random);
  if (recipe.mesh) return [withNeighbors(recipe, mesh(count, dimension, recipe.mesh), random)];
  if (isRegular(recipe)) {
    const { size, points } = regular(recipe);
    return [{ size, points: inBox(points, box), regular: true }];
  }
  if (flags.has('x') || flags.has('y')) {
    const corners = flags.has('r')
      ? regularSimplex(dimension)
      : [...repeat(dimension + 1, () => inCube(dimension, random))];
    return [
      listed(flags.has('y') ? [...inBox(corners, box)] : []),
      drawn(() => inSimplex(corners, recipe.width, random)),
    ];
  }
  const pole = recipe.disk === undefined ? [] : [onAxis(dimension, dimension - 1, -box)];
  return [listed(pole), drawn((index) => drawPoint(recipe, index, random))];
}

/** All the points of a recipe before their offset: the given ones, the distribution, the cube, the diamond. */
export function partsOf(recipe: Recipe, random: () => number): Part[] {
  const { dimension, box } = recipe;
  const parts = [listed(recipe.given.map((point) => pointOf(dimension, (axis) => point[axis] ?? 0)))];
  parts.push(...mainParts(recipe, random));
  if (recipe.cube !== undefined) parts.push({ size: 2 ** dimension, points: cube(dimension, recipe.cube || box) });
  if (recipe.diamond !== undefined) parts.push(listed([...diamond(dimension, recipe.diamond || box)]));
  return parts;
}
