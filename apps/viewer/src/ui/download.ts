import type { OutputFormat } from '@hull/io';
import { Session } from '../compute/session';
import type { Dataset, Settings, View } from '../model';
import { byId } from './elements';
import { announce } from './panel';

const FORMATS: Readonly<Record<number, readonly OutputFormat[]>> = {
  2: ['geojson', 'svg', 'csv', 'json'],
  3: ['obj', 'stl', 'ply', 'csv', 'json'],
};
/** Long enough for a browser to have started saving. */
const LINK_MILLISECONDS = 60_000;

/** Lists the formats that suit points of this dimension, and keeps the chosen one if it is among them. */
export function offerFormats(dimension: number): void {
  const select = byId<HTMLSelectElement>('format');
  const formats = FORMATS[dimension] ?? ['csv', 'json'];
  select.replaceChildren(...formats.map((format) => new Option(format, format, false, format === select.value)));
}

/** Saves a view's result in the chosen format. It has a worker of its own, so that it outlives a change of view. */
export async function download(dataset: Dataset, view: View, settings: Settings): Promise<void> {
  const button = byId<HTMLButtonElement>('download');
  const format = byId<HTMLSelectElement>('format').value as OutputFormat;
  const session = new Session();
  button.disabled = true;
  try {
    const href = URL.createObjectURL(await session.run('save', dataset, view, settings, format));
    const name = `${dataset.name.replace(/\.\w+(?:\.gz)?$/i, '')}-${view}.${format}`;
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), LINK_MILLISECONDS);
  } catch (error) {
    announce('error', (error as Error).message);
  }
  button.disabled = false;
  session.close();
}
