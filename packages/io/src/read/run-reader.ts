import type { PointData } from './point-data';
import type { QhullLayout } from './qhull/layout';
import type { TableLayout } from './table/layout';
import type { BulkRows } from './text/bulk-rows';
import { LineReader } from './text/line-reader';

/** How the lines of a text file are read, as data that can be sent to a worker. */
export type Layout = TableLayout | QhullLayout;

/** The points in a run of whole lines. */
export interface Run extends PointData {
  readonly lines: number;
  /** Points and skipped rows. */
  readonly rows: number;
}

/** A reader of lines that mean the same wherever they stand, so that runs of them can be parsed apart. */
export abstract class RunReader extends LineReader {
  abstract readonly layout: Layout;

  /** Set if rows of plain numbers need nothing else done. */
  protected bulk: BulkRows | undefined = undefined;

  /** The count of rows that the lines so far declare. */
  protected get declaredRows(): number {
    return this.layout.declared?.count ?? Infinity;
  }

  /** Whether the lines so far end with a whole point, and left nothing to remember. */
  abstract get atRest(): boolean;

  protected override readInBulk(): boolean {
    const { bulk, text, sink, layout } = this;
    if (!bulk || text.line < layout.firstLine || !this.atRest) return false;
    return bulk.read(text, sink, this.declaredRows - sink.rows);
  }

  /** Counts a run that was parsed apart, if reading it here would have given the same. */
  absorb(run: Run): boolean {
    const { sink } = this;
    if (!this.atRest || (run.skipped > 0 && !sink.hasSkipped)) return false;
    if (sink.rows + run.rows > this.declaredRows) return false;
    this.text.line += run.lines;
    sink.count(run.rows, run.skipped);
    for (const warning of run.warnings) sink.warn(warning);
    return true;
  }
}
