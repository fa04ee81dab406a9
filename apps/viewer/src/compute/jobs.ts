import { drawAlphaShape } from '../figures/alpha';
import { drawBox, drawEnclosure } from '../figures/colliders';
import { drawDelaunay } from '../figures/delaunay';
import { drawGlobe } from '../figures/globe';
import { drawHull } from '../figures/hull';
import { drawVoronoi } from '../figures/voronoi';
import type { Cloud, Dataset, Figure, Layer, Settings, View } from '../model';
import { recordTrace } from '../steps/trace';
import { Globe } from './globe';
import { boxOf, projectionOf } from './projection';
import { addSurface, readFile } from './read-file';
import { save } from './save';
import { spacingsOf } from './spacings';

const DRAWINGS = {
  hull: drawHull,
  enclose: drawEnclosure,
  box: drawBox,
  alpha: drawAlphaShape,
  delaunay: drawDelaunay,
  voronoi: drawVoronoi,
};

/** Points look like a line or a sheet when one side of their box is this many times as long as another. */
const NARROW_RATIO = 5;

function place(dataset: Dataset, settings: Settings = {}): Cloud {
  const { coordinates, dimension, surface } = dataset;
  const fitsGlobe = dimension === 2 && coordinates.every((x, i) => Math.abs(x) <= (i % 2 === 0 ? 360 : 90));
  const globe = settings.sphere && fitsGlobe ? new Globe(coordinates) : undefined;
  const project = projectionOf(dataset, settings);
  const positions = globe ? globe.project(coordinates) : project(coordinates);
  const backdrop: Layer[] = surface
    ? [{ style: 'model', positions: project(surface.coordinates), index: surface.index }]
    : [];
  const { reach } = boxOf(dataset);
  const longest = Math.max(...reach, 0);
  const isNarrow = !globe && reach.some((own) => own > 0 && own < longest / NARROW_RATIO);
  const notes = dimension > 3 ? [`Computed in ${dimension}-d and shown on three principal axes.`] : [];
  if (isNarrow && settings.stretch) notes.push('Only the picture is stretched, not the points or the measures.');
  return {
    positions,
    spacings: spacingsOf(positions),
    size: 2 * longest,
    fitsGlobe,
    isNarrow,
    globeCenter: globe?.place([0, 0, 0]),
    backdrop: globe?.backdrop() ?? backdrop,
    notes,
  };
}

function draw(dataset: Dataset, view: View, settings: Settings = {}): Figure {
  if (dataset.coordinates.length === 0) return { layers: [], facts: [], notes: ['There are no points to draw.'] };
  return settings.sphere
    ? drawGlobe(dataset, view, settings)
    : DRAWINGS[view](dataset, projectionOf(dataset, settings), settings);
}

/** All the work that may take long, and so runs off the page's thread. */
export const JOBS = { readFile, addSurface, place, draw, recordTrace, save };

export type Jobs = typeof JOBS;
