import type { Shapes } from '@hull/io/internal';
import { type ElementHandler, numberIn, readPlaces } from './places-xml';
import type { LibraryReader } from './reader';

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
      [properties, positions] = [{}, []];
    }
    // Overlays and cameras have coordinates too, and are no places.
    if (!parent || !parents.some((element) => element.name === 'Placemark')) return;
    if (name === 'coordinates') {
      const tuples = text.replace(/\s*,\s*/g, ',').match(/\S+/g) ?? [];
      for (const tuple of tuples) {
        const numbers = tuple.split(',').map(numberIn);
        // Commas between positions as well as within them leave it open where one ends.
        positions.push({ numbers: numbers.length > 3 ? [] : numbers, line });
      }
    } else if (name === 'coord' && text !== '') {
      positions.push({ numbers: text.trim().split(/\s+/).map(numberIn), line });
    } else if (parent.name === 'Location') {
      location[['longitude', 'latitude', 'altitude'].indexOf(name)] = numberIn(text);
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
