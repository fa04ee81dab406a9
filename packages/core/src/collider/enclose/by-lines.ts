import TinyQueue from 'tinyqueue';

const TURN = 2 * Math.PI;
/** Neighboring sides whose normals are more than this apart meet too far away, or not at all. */
const WIDEST = Math.PI - 1e-3;
/** Lines whose normals are less than this apart have no corner that doubles can find. */
const NARROWEST = 1e-9;
/** The golden-section search for a tilt takes this many steps, each of which keeps this share of its interval. */
const SEARCH_STEPS = 24;
const GOLDEN = 0.6180339887498949;
/** About this many times, a line is given its best tilt. They are shared out among the sweeps of all the starts. */
const TILTS = 400;

/** A line that touches the polygon: the angle of its outward normal, and its distance from the origin. */
interface Line {
  readonly angle: number;
  readonly height: number;
}

const gapOf = (from: Line, to: Line): number => (((to.angle - from.angle) % TURN) + TURN) % TURN;

/** The area between the origin, its feet on two lines, and their corner. These add up to the area inside the lines. */
function kite(from: Line, to: Line): number {
  const gap = gapOf(from, to);
  if (gap > WIDEST || gap < NARROWEST) return Infinity;
  return from.height * to.height * Math.tan(gap / 2) - (from.height - to.height) ** 2 / (2 * Math.tan(gap));
}

const areaInside = (lines: readonly Line[]): number =>
  lines.reduce((sum, line, i) => sum + kite(line, lines[(i + 1) % lines.length]), 0);

/** The lines of the edges of a counter-clockwise polygon round the origin, and the touching line at any angle. */
function linesOf(ring: Float64Array): { edges: Line[]; touching: (angle: number) => Line } {
  const lineAt = (vertex: number, angle: number): Line => ({
    angle,
    height: Math.cos(angle) * ring[2 * vertex] + Math.sin(angle) * ring[2 * vertex + 1],
  });
  const edges = Array.from({ length: ring.length / 2 }, (_, vertex) => {
    const next = (2 * vertex + 2) % ring.length;
    return lineAt(vertex, Math.atan2(ring[2 * vertex] - ring[next], ring[next + 1] - ring[2 * vertex + 1]));
  });
  const turns = edges.map((edge) => gapOf(edges[0], edge));
  const touching = (angle: number): Line => {
    const turn = gapOf(edges[0], { angle, height: 0 });
    // The line touches the start of the first edge that has turned as far.
    let low = 0;
    for (let high = edges.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (turns[middle] < turn) low = middle + 1;
      else high = middle;
    }
    return lineAt(low % edges.length, angle);
  };
  return { edges, touching };
}

/** Drops the line that cuts off the least, until `budget` are left or the polygon would open. */
function dropLines(lines: readonly Line[], budget: number): Line[] {
  const before = lines.map((_, i) => (i + lines.length - 1) % lines.length);
  const after = lines.map((_, i) => (i + 1) % lines.length);
  const costOf = (i: number): number => {
    const [previous, next] = [lines[before[i]], lines[after[i]]];
    return kite(previous, next) - kite(previous, lines[i]) - kite(lines[i], next) || 0;
  };
  const offers = lines.map((_, line) => ({ line, cost: costOf(line) }));
  const queue = new TinyQueue(offers, (first, second) => Math.sign(first.cost - second.cost) || 0);
  const dropped = new Set<number>();
  while (lines.length - dropped.size > budget && queue.length > 0) {
    const { line, cost } = queue.pop() as (typeof offers)[number];
    if (costOf(line) > cost) {
      queue.push({ line, cost: costOf(line) });
    } else if (cost < Infinity) {
      dropped.add(line);
      after[before[line]] = after[line];
      before[after[line]] = before[line];
    }
  }
  return lines.filter((_, i) => !dropped.has(i));
}

/** Gives each line in turn its best tilt between its neighbors, by golden-section search. */
function tiltLines(lines: Line[], touching: (angle: number) => Line, sweeps: number): Line[] {
  for (let step = 0; step < sweeps * lines.length; step++) {
    const index = step % lines.length;
    const previous = lines.at(index - 1) as Line;
    const next = lines[(index + 1) % lines.length];
    const costOf = (line: Line): number => kite(previous, line) + kite(line, next);
    const span = gapOf(previous, next);
    let low = previous.angle + Math.max(0, span - WIDEST);
    let high = previous.angle + Math.min(span, WIDEST);
    for (let round = 0; round < SEARCH_STEPS; round++) {
      const inset = GOLDEN * (high - low);
      if (costOf(touching(high - inset)) < costOf(touching(low + inset))) high = low + inset;
      else low = high - inset;
    }
    const tilted = touching(((low + high) / 2) % TURN);
    if (costOf(tilted) < costOf(lines[index])) lines[index] = tilted;
  }
  return lines;
}

/** The corners of a polygon of at most `budget` sides round a counter-clockwise one in the `Workspace`. */
export function cornersByLines(ring: Float64Array, budget: number): Float64Array {
  const { edges, touching } = linesOf(ring);
  const kept = dropLines(edges, budget);
  const starts = kept.length <= budget ? [kept] : [];
  // Even spacing suits round shapes, and a triangle round a parallelogram, from which no line can be dropped.
  if (edges.length > budget) {
    for (const { angle } of kept.slice(0, budget > 8 ? 1 : undefined)) {
      starts.push(Array.from({ length: budget }, (_, i) => touching(angle + (TURN * i) / budget)));
    }
  }
  const sweeps = Math.floor(TILTS / (budget * starts.length)) + 1;
  const lines = starts
    .map((start) => tiltLines(start, touching, sweeps))
    .reduce((least, other) => (areaInside(other) < areaInside(least) ? other : least));
  return Float64Array.from(
    lines.flatMap((line, i) => {
      const next = lines[(i + 1) % lines.length];
      const along = (next.height - line.height * Math.cos(gapOf(line, next))) / Math.sin(gapOf(line, next));
      const [cosine, sine] = [Math.cos(line.angle), Math.sin(line.angle)];
      return [line.height * cosine - along * sine, line.height * sine + along * cosine];
    }),
  );
}
