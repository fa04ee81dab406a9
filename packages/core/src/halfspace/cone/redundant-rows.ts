// The region of a sample of the rows holds the region of them all. So a row is redundant if the sample's region lies
// strictly inside it, and in few dimensions a table shows that at the cost of a few products.

import { type MemoryBudget, seededRandom } from '@hull/geom/internal';
import { Rounder } from '../rounding';
import { FIRST_ROW, pickRows, type Rows, WEIGHT_ROW } from '../rows';
import { raysByCutting } from './double-description';
import { allRows } from './first-rows';
import { wordsFrom } from './lists';
import { Rays } from './rays';
import { SupportTable } from './support-table';
import { ConeSystem } from './system';

/** With fewer rows, solving the sample costs about as much as it saves. */
const LEAST_ROWS = 2048;
/** Above this width, the table would be too coarse to drop a row. */
const WIDEST = 5;
/** The sample has this many times the square root of the count. About `count / size` rows survive for each face. */
const SAMPLE_FACTOR = 4;
/** If a larger share of the sample is needed, too few rows are redundant to be worth the search. */
const MOST_NEEDED = 0.5;

function solveSample(rows: Rows, budget: MemoryBudget): Rays {
  const random = seededRandom(1);
  const length = Math.ceil(SAMPLE_FACTOR * Math.sqrt(rows.count));
  const picked = Array.from({ length }, () => FIRST_ROW + Math.floor(random() * (rows.count - FIRST_ROW)));
  const rays = new Rays(new ConeSystem(pickRows(rows, picked, budget), budget), budget);
  raysByCutting(rays, budget);
  return rays;
}

/** The table for a sample's region, unless that is empty, has a line, or needs most of its rows. */
function tableOf(rays: Rays, rowCount: number): SupportTable | undefined {
  const { lines, rows } = rays.system;
  if (lines.length > 0) return undefined;
  const all = Array.from(rays.list());
  const needed = new Set<number>();
  for (const ray of all) for (const row of rays.tight.view(ray)) needed.add(row);
  if (needed.size > MOST_NEEDED * rows.count) return undefined;

  const dimension = rows.width - 1;
  const rounder = new Rounder(rays);
  const [vertices, directions] = [true, false].map((isVertex) => {
    const chosen = all.filter((ray) => rays.side(ray, WEIGHT_ROW) < 0 === isVertex);
    const coordinates = new Float64Array(chosen.length * dimension);
    for (let i = 0; i < chosen.length; i++) rounder.write(chosen[i], isVertex, coordinates, i * dimension);
    return coordinates;
  });
  return vertices.length > 0 ? new SupportTable(vertices, directions, dimension, rowCount) : undefined;
}

/** The ascending rows that are not proven redundant, row 0 among them. */
export function candidateRows({ rows, lines }: ConeSystem, budget: MemoryBudget): Int32Array {
  const { entries, width, count } = rows;
  const isWorthTrying = count >= LEAST_ROWS && width > 2 && width <= WIDEST && lines.length === 0;
  const table = isWorthTrying ? tableOf(solveSample(rows, budget), count) : undefined;
  if (!table) return allRows(rows, budget);
  const kept = wordsFrom(budget, count);
  let length = 0;
  kept[length++] = WEIGHT_ROW;
  for (let row = FIRST_ROW; row < count; row++) if (!table.isRedundant(entries, row * width)) kept[length++] = row;
  return kept.subarray(0, length);
}
