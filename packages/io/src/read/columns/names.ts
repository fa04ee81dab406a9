const UNIT = /^(?:m|mm|cm|km|um|µm|μm|nm|ft|in|px|deg|degrees?|dd|decimal|coord|coordinate|wgs|84|wgs84)$/;

/** Names of columns that count or identify rows, with their words joined by blanks. */
const IDENTIFIERS = [
  /^(?:index|idx|no|nr|num|number|serial|seq|key|pk|unnamed \d+|index level \d+|point|pt|pnt|node|vertex|station|stn|punkt)$/,
  /^(?:point|pt|node|vertex|row|station|atom|sample|record|serial|punkt) ?(?:index|no|nr|num|number|nummer)$/,
  /(?:^| )ids?$|^id |^(?:f|g|o|p|u|uu|gu|geo|object|row|point|pt|node|site|station|cell|ogc f)id\d*$/,
  /(?:^| )(?:fips|code)$|^(?:zip|zipcode|postcode|zcta\d*|(?:state|county)fp\d*)$/,
];

/** The words of a name, in lower case and without a unit: "PickupLongitude (deg)" gives pickup, longitude. */
export function wordsOfName(name: string): string[] {
  const words = name
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/\[(\d)\]/, ' $1')
    .replace(/[([].*/, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  return words?.filter((word, position) => position === 0 || !UNIT.test(word)) ?? [];
}

/** Whether a column so named counts or identifies the rows. pandas and R leave such a first column unnamed. */
export function isIndexName(name: string, position: number): boolean {
  const words = wordsOfName(name).join(' ');
  return (position === 0 && /^#?$/.test(name)) || IDENTIFIERS.some((pattern) => pattern.test(words));
}

/** Whether a cell below a name is its unit, or a rule such as "----". */
export const isUnit = (cell: string): boolean =>
  UNIT.test(cell.toLowerCase()) || /^(?:[([].*[)\]]|[:=-]+|°|met[er]{2}s?|degrees[_ ](?:north|east))$/.test(cell);

export const isLabelName = (name: string): boolean => /^(?:name|label|title)$/i.test(name.trim());

/** Names for a message, cut short when there are many. */
export function listNames(names: readonly (string | number)[]): string {
  const shown = names.slice(0, 12).map((name) => String(name).slice(0, 40));
  return shown.join(', ') + (names.length > shown.length ? ` and ${names.length - shown.length} more` : '');
}
