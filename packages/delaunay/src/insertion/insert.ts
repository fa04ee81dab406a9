import type { FlatPoints, JobOptions } from '@hull/geom';
import type { MemoryBudget } from '@hull/geom/internal';
import { KernelRunner, type Workspace } from '@hull/set/internal';
import { KERNEL } from '../generated/kernel';
import type { Connectivity } from '../mesh';
import { AdaptiveSigns } from '../predicates/adaptive-signs';
import type * as Kernel from './kernel';

/** Points between two reports of progress. */
const PER_REPORT = 1 << 14;
/** Points in one call of the kernel. Only between calls does the runtime switch to code that it has optimized. */
const PER_CALL = 1 << 9;

const INSERTERS = /* @__PURE__ */ new KernelRunner<typeof Kernel, AdaptiveSigns>(KERNEL);

function copyCells(space: Workspace<typeof Kernel, AdaptiveSigns>, width: number, budget: MemoryBudget): Connectivity {
  const { kernel } = space;
  const count = kernel.numberCells();
  budget.reserve(8 * width * count, space.purpose);
  const simplices = new Uint32Array(width * count);
  const neighbors = new Int32Array(width * count);
  const batch = kernel.newBatch(count);
  for (let index = 0, end = 0; end < simplices.length; index++) {
    const length = kernel.copyBatch(index, true);
    simplices.set(space.indexes(batch, length), end);
    kernel.copyBatch(index, false);
    neighbors.set(space.words(batch, length), end);
    end += length;
  }
  return { simplices, neighbors };
}

/** The Delaunay triangulation of 2-d or 3-d points in a safe range, of which those at `simplex` span the space. */
export function triangulateByInsertion(
  { coordinates, dimension, count }: FlatPoints,
  simplex: readonly number[],
  budget: MemoryBudget,
  onProgress?: JobOptions['onProgress'],
): Connectivity {
  return INSERTERS.run(budget, (space) => {
    const { kernel } = space;
    space.doubles(kernel.beginSites(dimension, count), coordinates.length).set(coordinates);
    kernel.sortSites();
    space.calls = new AdaptiveSigns(dimension, () => space.doubles(kernel.siteCoordinates(), coordinates.length));

    space.purpose = 'the simplices';
    const names = space.indexes(kernel.siteNames(), count);
    const [a, b, c, d = 0] = simplex.map((point) => names.indexOf(point));
    kernel.startMesh(a, b, c, d);
    for (let start = 0; start < count; start += PER_CALL) {
      if (start > 0 && start % PER_REPORT === 0) onProgress?.({ done: start, total: count });
      kernel.insertSites(start, Math.min(start + PER_CALL, count));
    }
    return copyCells(space, dimension + 1, budget);
  });
}
