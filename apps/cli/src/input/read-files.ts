import type { Sieve } from '@hull/core/internal';
import { HullError } from '@hull/geom';
import type { ReadOptions } from '@hull/io';
import { PointReader } from '@hull/io/internal';
import { readFault } from '../system/file-error';
import { grouped, isTerminal, note, showProgress } from '../system/terminal';
import { type Batch, countOf } from './batch';
import { type InputFlags, readOptions } from './flags';
import { libraryFormatOf } from './libraries/table';
import { nodeFileFor } from './node-file';
import { columnNotes } from './notes';
import { inputPaths, Source, sourceName } from './source';
import { ThreadPlanner } from './threads/planner';
import type { Schedule } from './threads/schedule';
import { Rewinder, withWeights } from './weights';

/** What a command wants of its input. */
export interface Request {
  readonly paths: readonly string[];
  readonly flags: InputFlags;
  readonly wantsLabels: boolean;
  /** A column to read as one more, last coordinate. */
  readonly weights?: string;
  /** What notes call that column, if it holds something other than weights. */
  readonly weightsName?: string;
  /** Whether the rows are to be halfspaces, so that a file which says that it holds points is refused. */
  readonly wantsHalfspaces?: boolean;
  /** A region inside the hull so far, if one is known yet. A batch may leave out the points in it. */
  readonly sieve?: () => Sieve | undefined;
}

async function* startingWith(first: Uint8Array, rest: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield first;
  yield* rest;
}

async function* parse(
  source: Source,
  given: ReadOptions,
  planner: ThreadPlanner,
  weights?: string,
): AsyncGenerator<Batch> {
  const rest = source.pieces();
  const first: Uint8Array = (await rest.next()).value;
  const pieces = startingWith(first, rest);
  const format = libraryFormatOf(first, source.path, given.format);
  if (format) {
    const { readThroughLibrary } = await import('./libraries/read');
    yield* readThroughLibrary(format, source, pieces, { ...given, weights });
    await rest.return(undefined);
    return;
  }
  const file = new Rewinder(pieces);
  const probe = (trial: ReadOptions) => file.columnsUnder(trial);
  const reader = new PointReader(weights === undefined ? given : await withWeights(probe, given, weights));
  let schedule: Schedule | undefined;
  for await (const piece of file.pieces()) {
    if (schedule) {
      yield* schedule.add(piece);
    } else {
      reader.push(piece);
      yield reader.lend();
      if (source.fraction !== 1) schedule = await planner.plan(reader, piece.length, source.size);
    }
  }
  if (schedule) yield* schedule.drain(0);
  reader.end();
  yield reader.lend();
}

/** Points and halfspaces are both rows of numbers, but cdd's files say which they hold. */
function checkContent({ format }: Batch, { flags, wantsHalfspaces }: Request): void {
  if (format === 'ine' && flags.columns === undefined) {
    const remedy = "Give it to 'hull halfspace', or take its rows for points with --columns all.";
    throw new HullError('INVALID_INPUT', `The file holds cdd's inequalities, and no points. ${remedy}`);
  }
  if (format === 'ext' && wantsHalfspaces) {
    const remedy = "Give it to 'hull', whose --format ine writes their inequalities.";
    throw new HullError('INVALID_INPUT', `The file holds cdd's vertices, and no halfspaces. ${remedy}`);
  }
}

/** The points of each file in turn, in batches of one dimension. What the reader assumed goes to standard error. */
export async function* readFiles(request: Request): AsyncGenerator<Batch> {
  const { flags, wantsLabels, weights, weightsName = 'weights', sieve } = request;
  const paths = inputPaths(request.paths);
  const options = readOptions(flags, wantsLabels);
  const planner = new ThreadPlanner(flags.threads, sieve);
  let expected = flags.dimension === undefined ? undefined : { dimension: flags.dimension, by: '--dimension' };
  let count = 0;
  let name = '';
  try {
    for (const path of paths) {
      const nodeFile = flags.inputFormat === undefined ? nodeFileFor(path) : undefined;
      if (nodeFile) note(`${path}: Took the points from ${nodeFile}.`);
      name = sourceName(nodeFile ?? path);
      const source = new Source(nodeFile ?? path);
      if (path === '-' && isTerminal(0)) note('Reading from the terminal. End with Ctrl-D.');
      let isAnnounced = false;
      for await (const batch of parse(source, { ...options, fileName: source.path }, planner, weights)) {
        checkContent(batch, request);
        const notes = isAnnounced || batch.dimension === 0 ? [] : columnNotes(batch, weights && weightsName);
        for (const message of [...notes, ...batch.warnings]) note(`${name}: ${message}`);
        // A batch has no dimension until the reader has settled on its columns.
        if (batch.dimension === 0) continue;
        isAnnounced = true;
        const dimension = batch.dimension - (weights === undefined ? 0 : 1);
        expected ??= { dimension, by: name };
        if (dimension !== expected.dimension) {
          const finding = `The dimension is ${dimension}, where ${expected.by} has ${expected.dimension}.`;
          throw new HullError('INVALID_INPUT', `${finding} Check the file, or pick coordinates with --columns.`);
        }
        count += countOf(batch);
        showProgress(`Read ${grouped(count)} points`, source.fraction);
        yield batch;
      }
    }
  } catch (error) {
    throw readFault(error, name);
  } finally {
    planner.close();
  }
}
