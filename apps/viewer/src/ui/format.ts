const WHOLE = new Intl.NumberFormat('en-US');

/** A count in full, a measure to seven digits. */
export function formatNumber(value: number): string {
  return Number.isSafeInteger(value) ? WHOLE.format(value) : String(Number(value.toPrecision(7)));
}

/** "1 facet", "2 facets". */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}
