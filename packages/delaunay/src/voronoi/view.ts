import type { MemoryBudget } from '@hull/geom/internal';
import type { Mesh } from '../mesh';
import { CellBuilder } from './cell/cell-builder';
import type { Slab } from './cell/slab';
import { Dual } from './dual';
import type { Region } from './region';
import { ridgesOf } from './ridges';
import type { VoronoiCell, VoronoiRidge } from './types';
import { type Numbering, numberVertices } from './vertices';

/** Computes the parts of a diagram. There is an exact view, and one for a tolerance. */
export interface View {
  readonly dual: Dual;
  numbering(): Numbering;
  lines(): Float64Array;
  ridges(numbering: Numbering): VoronoiRidge[];
  cellOf(site: number, slab: Slab): VoronoiCell | null;
}

export class ExactView extends CellBuilder implements View {
  readonly dual: Dual;

  constructor(mesh: Mesh, region: Region, budget: MemoryBudget) {
    const dual = new Dual(mesh, region, budget);
    super(dual);
    this.dual = dual;
  }

  numbering(): Numbering {
    return numberVertices(this.dual, this.dual.leaders);
  }

  lines(): Float64Array {
    return this.dual.basisOf(this.dual.lines);
  }

  ridges({ vertexOfSimplex }: Numbering): VoronoiRidge[] {
    return ridgesOf(this.dual, vertexOfSimplex);
  }
}
