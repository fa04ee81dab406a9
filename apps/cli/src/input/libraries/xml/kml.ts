import { checkPosition, type Line, noOutlines, type Shapes } from '@hull/io/internal';
import { numberIn } from '../../text';
import type { LibraryReader, OutlineReader } from '../reader';
import { type ElementHandler, xmlParser } from './parse';
import { readPlaces } from './places';

/** The children of a model's `Location`. */
const LOCATION_AXES = ['longitude', 'latitude', 'altitude'];

/** The positions in the text of a `coordinates` element. */
function positionsIn(text: string): number[][] {
  const tuples = text.replace(/\s*,\s*/g, ',').match(/\S+/g) ?? [];
  return tuples.map((tuple) => {
    const numbers = tuple.split(',').map(numberIn);
    // Commas between positions as well as within them leave it open where one ends, so no number is trusted.
    return numbers.length > 3 ? [] : numbers;
  });
}

/** A placemark's name may follow its geometry, so its positions wait for its end. */
function placemarkHandler(shapes: Shapes): ElementHandler {
  let properties: Record<string, string> = {};
  let positions: { numbers: number[]; line: number }[] = [];
  let location: number[] = [];
  return ({ name, text, attributes }, parents, line) => {
    const parent = parents.at(-1);
    if (name === 'Placemark') {
      shapes.setProperties(properties);
      if (positions.length === 0) shapes.addEmpty();
      for (const { numbers, line } of positions)
        shapes.add(numbers, numbers.length, () => `The geometry at line ${line}`);
      properties = {};
      positions = [];
    }
    // Overlays and cameras have coordinates too, and are no places.
    if (!parent || !parents.some((element) => element.name === 'Placemark')) return;
    if (name === 'coordinates') {
      for (const numbers of positionsIn(text)) positions.push({ numbers, line });
    } else if (name === 'coord' && text !== '') {
      positions.push({ numbers: text.trim().split(/\s+/).map(numberIn), line });
    } else if (parent.name === 'Location') {
      if (LOCATION_AXES.includes(name)) location[LOCATION_AXES.indexOf(name)] = numberIn(text);
    } else if (name === 'Location') {
      positions.push({ numbers: location, line });
      location = [];
    } else if (name === 'SimpleData' || name === 'value') {
      properties[attributes.name ?? parent.attributes.name] ??= text.trim();
    } else if (parent.name === 'Placemark') {
      properties[name] = text.trim();
    }
  };
}

/** Streams every position of the placemarks in KML. */
export const read: LibraryReader = async function* (file, options) {
  yield* readPlaces(file, options, 'kml', placemarkHandler);
};

/** The polygons and line strings of KML. */
export const readOutlines: OutlineReader = (bytes) => {
  const outlines = noOutlines();
  let rings: Line[] = [];
  const parser = xmlParser('kml', undefined, ({ name, text }, parents, line) => {
    if (name === 'Polygon') {
      outlines.polygons.push(rings);
      rings = [];
    }
    if (name !== 'coordinates') return;
    const owner = parents.findLast((parent) => parent.name === 'Polygon' || parent.name === 'LineString');
    if (!owner) return;
    const path = positionsIn(text).map((numbers) => checkPosition(numbers, () => `The geometry at line ${line}`));
    (owner.name === 'Polygon' ? rings : outlines.lines).push(path);
  });
  parser.write(bytes);
  parser.close();
  return outlines;
};
