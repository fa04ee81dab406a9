import type { RowResult, Verdict } from './row';
import type { Session } from './session';

function describeVerdict({ floor, isMet }: Verdict): string {
  if (isMet === undefined) return `${floor}: not judged`;
  return `${floor}: ${isMet ? 'met' : 'MISSED'}`;
}

/** A row's name and title, and below them its figures, its floors and its notes. */
export function describeResult({ row, cells, verdicts, notes }: RowResult): string {
  const figures = Object.entries(cells).map(([heading, cell]) => `${heading}: ${cell}`);
  const lines = [figures.join(' | '), verdicts.map(describeVerdict).join(' | '), ...notes];
  return [`  ${row.name}: ${row.title}`, ...lines.filter(Boolean)].join('\n      ');
}

export function describeSetting(session: Session): string {
  const { scale } = session.settings;
  const parts = Object.entries(session.describe()).map((entry) => entry.join(' '));
  const warning = scale === 1 ? '' : ` Inputs were scaled by ${scale}, so these figures mean nothing.`;
  return `${parts.join('; ')}.\nTimes are in milliseconds. A ratio is the rival's time over Hull's.${warning}`;
}

/** How many floors were met, and the rows that need a look. */
export function summarize(results: readonly RowResult[]): string {
  const verdicts = results.flatMap((result) => result.verdicts);
  const list = (label: string, isListed: (result: RowResult) => boolean): string[] => {
    const names = results.filter(isListed).map(({ row }) => row.name);
    return names.length > 0 ? [`${label}: ${names.join(' ')}`] : [];
  };
  return [
    `Floors met: ${verdicts.filter(({ isMet }) => isMet).length} of ${verdicts.length}.`,
    ...list('Missed in', (result) => result.verdicts.some(({ isMet }) => isMet === false)),
    ...list('Not judged in', (result) => result.verdicts.some(({ isMet }) => isMet === undefined)),
    ...list('Hull failed or was wrong in', (result) => result.hasFault),
  ].join('\n');
}
