import { type OutputFormat, type WritableResult, writeResult } from '@hull/io';
import type { Dataset, Settings, View } from '../model';
import { alphaShapeOf, boxAround, diagramOf, enclosureOf, hullOf, sphereOf, triangulationOf } from './results';

const RESULTS: Record<View, (dataset: Dataset, settings: Settings) => WritableResult> = {
  hull: hullOf,
  enclose: (dataset, settings) => enclosureOf(hullOf(dataset, settings), settings),
  box: (dataset, settings) => boxAround(hullOf(dataset, settings)).solid,
  alpha: alphaShapeOf,
  delaunay: triangulationOf,
  voronoi: diagramOf,
};

/** The whole result of a view as a file, whatever part of it is drawn. */
export function save(dataset: Dataset, view: View, settings: Settings, format: OutputFormat): Blob {
  // The corners of an enclosing hull or a box are new points, which the labels do not name.
  const labels = view === 'enclose' || view === 'box' ? undefined : dataset.labels;
  const part = view === 'voronoi' ? 'cells' : view === 'delaunay' ? 'triangles' : 'hull';
  const chunks = settings.sphere
    ? writeResult(sphereOf(dataset, settings), format, { labels, part })
    : writeResult(RESULTS[view](dataset, settings), format, { labels });
  return new Blob([...chunks] as BlobPart[]);
}
