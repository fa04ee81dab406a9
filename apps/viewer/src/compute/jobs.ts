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

function place(dataset: Dataset, { sphere }: Settings = {}): Cloud {
  const { coordinates, dimension, surface } = dataset;
  const fitsGlobe = dimension === 2 && coordinates.every((x, i) => Math.abs(x) <= (i % 2 === 0 ? 360 : 90));
  const globe = sphere && fitsGlobe ? new Globe(coordinates) : undefined;
  const project = projectionOf(dataset);
  const positions = globe ? globe.project(coordinates) : project(coordinates);
  const backdrop: Layer[] = surface
    ? [{ style: 'model', positions: project(surface.coordinates), index: surface.index }]
    : [];
  return {
    positions,
    spacings: spacingsOf(positions),
    size: 2 * Math.max(...boxOf(dataset).reach, 0),
    fitsGlobe,
    backdrop: globe?.backdrop() ?? backdrop,
    notes: dimension > 3 ? [`Computed in ${dimension}-d and shown on three principal axes.`] : [],
  };
}

function draw(dataset: Dataset, view: View, settings: Settings = {}): Figure {
  if (dataset.coordinates.length === 0) return { layers: [], facts: [], notes: ['There are no points to draw.'] };
  return settings.sphere
    ? drawGlobe(dataset, view, settings)
    : DRAWINGS[view](dataset, projectionOf(dataset), settings);
}

/** All the work that may take long, and so runs off the page's thread. */
export const JOBS = { readFile, addSurface, place, draw, recordTrace, save };

export type Jobs = typeof JOBS;
