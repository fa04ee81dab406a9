import { axisNamesOf } from './axis-names';

/** Whether the first two columns are named as a longitude and a latitude. */
export const namesPlaces = (columns: readonly (string | number)[]): boolean =>
  [0, 1].every((k) =>
    axisNamesOf(String(columns[k])).some(({ system, axis }) => system === 'geographic' && axis === k),
  );
