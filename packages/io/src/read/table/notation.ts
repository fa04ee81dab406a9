import { describe } from '@hull/geom/internal';
import { parseError } from '../faults';
import { type Notation, spellingOf } from '../text/spelling';
import type { SampleRow } from './rows';

/** The decimal mark that the coordinates of the sample show. `1,234` alone shows none, and is not guessed at. */
export function findNotation(rows: readonly SampleRow[], picks: readonly number[], delimiter: string): Notation {
  const cells = rows.flatMap(({ line, cells }) =>
    picks.map((pick) => ({ line, text: cells[pick] ?? '', spelling: spellingOf(cells[pick] ?? '') })),
  );
  const points = cells.filter(({ spelling }) => spelling === '.');
  const commas = cells.filter(({ spelling }) => spelling === ',');
  // A spreadsheet that holds "1,2" in a single cell saves it in quotes.
  if (commas.length > 0 && rows.every((row) => row.quoted && row.cells.length === 1)) {
    throw parseError(
      `Line ${commas[0].line} has ${describe(commas[0].text)} in quotes, which may be one number or two. ` +
        "Remove the quotes, or set the option 'decimal' to ','.",
    );
  }
  if (points.length + commas.length > 0) {
    const [mark, other, shown] =
      points.length >= commas.length ? (['.', ',', points] as const) : ([',', '.', commas] as const);
    return { mark, certainty: shown.some(({ text }) => text.includes(other)) ? 'grouped' : 'seen' };
  }
  // Semicolons are the delimiter of the places that write decimal commas.
  const [mark, other] = delimiter === ';' ? ([',', '.'] as const) : (['.', ','] as const);
  const unclear = cells.find(({ text, spelling }) => spelling === 'either' && text.includes(other));
  if (!unclear) return { mark, certainty: cells.some(({ spelling }) => spelling === 'either') ? 'seen' : 'assumed' };
  throw parseError(
    `Line ${unclear.line} has ${describe(unclear.text)}, where '${other}' may be a decimal mark or group thousands. ` +
      "Set the option 'decimal' to '.' or ','.",
  );
}
