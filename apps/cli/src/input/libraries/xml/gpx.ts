import type { Shapes } from '@hull/io/internal';
import { numberIn } from '../../text';
import type { LibraryReader } from '../reader';
import type { ElementHandler } from './parse';
import { readPlaces } from './places';

const POINTS = ['wpt', 'rtept', 'trkpt'];
const PATHS = ['rte', 'trk'];

/** A point is labelled by its own elements, or else by those of its route or track. */
function pointHandler(shapes: Shapes): ElementHandler {
  let ofPath: Record<string, string> = {};
  let ofPoint: Record<string, string> = {};
  return ({ name, text, attributes }, parents, line) => {
    const parent = parents.at(-1)?.name ?? '';
    if (POINTS.includes(name)) {
      const position = [attributes.lon, attributes.lat, ofPoint.ele].map(numberIn);
      shapes.setProperties({ ...ofPath, ...ofPoint });
      shapes.add(position, ofPoint.ele ? 3 : 2, () => `Line ${line}`);
      ofPoint = {};
    } else if (PATHS.includes(name)) {
      ofPath = {};
    } else if (POINTS.includes(parent)) {
      ofPoint[name] = text.trim();
    } else if (PATHS.includes(parent)) {
      ofPath[name] = text.trim();
    }
  };
}

/** Streams the waypoints of GPX, and the points of its routes and tracks. */
export const read: LibraryReader = async function* (file, options) {
  yield* readPlaces(file, options, 'gpx', pointHandler);
};
