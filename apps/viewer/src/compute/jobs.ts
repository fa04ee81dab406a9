import { drawDelaunay } from '../figures/delaunay';
import { drawHull } from '../figures/hull';
import { drawVoronoi } from '../figures/voronoi';
import type { Cloud, Dataset, Figure, View } from '../model';
import { recordTrace } from '../steps/trace';
import { projectionOf } from './projection';
import { readFile } from './read-file';

const DRAWINGS = { hull: drawHull, delaunay: drawDelaunay, voronoi: drawVoronoi };

function place(dataset: Dataset): Cloud {
  const notes = dataset.dimension > 3 ? [`Computed in ${dataset.dimension}-d and shown on three principal axes.`] : [];
  return { positions: projectionOf(dataset)(dataset.coordinates), notes };
}

function draw(dataset: Dataset, view: View): Figure {
  if (dataset.coordinates.length === 0) return { layers: [], facts: [], notes: ['There are no points to draw.'] };
  return DRAWINGS[view](dataset, projectionOf(dataset));
}

/** All the work that may take long, and so runs off the page's thread. */
export const JOBS = { readFile, place, draw, recordTrace };

export type Jobs = typeof JOBS;
