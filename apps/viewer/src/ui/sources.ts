import { type Distribution, generatePoints } from '@hull/geom/internal';
import type { ReadOptions } from '@hull/io';
import type { Dataset, Settings } from '../model';
import { byId, withText } from './elements';

/** Points that `hull view` put in the page, with the mesh files that they came from and the flags that it was given. */
type Embedded = Dataset & Pick<Settings, 'sphere' | 'tolerance'> & { readonly meshes?: readonly File[] };

/** Points, or a file that is yet to be read. */
export type Source = Embedded | { readonly name: string; readonly file: File; readonly options: ReadOptions };

const SAMPLES: [name: string, distribution: Distribution, count: number, dimension: number][] = [
  ['Points in a ball', 'ball', 400, 3],
  ['Points in a disc', 'ball', 200, 2],
  ['Points on a sphere', 'sphere', 150, 3],
  ['A cubic lattice', 'lattice', 216, 3],
  ['A 4-d hypercube', 'lattice', 16, 4],
  ['100,000 Gaussian points', 'gaussian', 100_000, 3],
];

function sample(index: number): Dataset {
  const [name, distribution, count, dimension] = SAMPLES[index];
  return { name, dimension, coordinates: generatePoints(distribution, count, dimension) };
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
}

/** What `hull view` wrote into the page. The coordinates are base64 of little-endian doubles. */
function embedded(): Embedded | undefined {
  const data = JSON.parse(byId('hull-data').textContent);
  if (data === null) return undefined;
  const bytes = new DataView(bytesOf(data.coordinates).buffer);
  return {
    ...data,
    coordinates: new Float64Array(bytes.byteLength / 8).map((_, i) => bytes.getFloat64(8 * i, true)),
    meshes: data.meshes?.map(({ name, content }: Record<string, string>) => new File([bytesOf(content)], name)),
  };
}

/** What the page opens with. */
export function firstSource(): Source {
  return embedded() ?? sample(0);
}

function readOptions(): ReadOptions {
  const text = byId<HTMLInputElement>('columns').value.trim();
  const columns = text.split(/\s*,\s*/).map((column) => (/^\d+$/.test(column) ? Number(column) : column));
  const skipInvalid = byId<HTMLInputElement>('skip-invalid').checked;
  return text === '' ? { skipInvalid } : { skipInvalid, columns: text === 'all' ? text : columns };
}

/** Calls `open` whenever a file is dropped or picked, its reading options change, or a sample is chosen. */
export function watchSources(open: (source: Source) => void): void {
  const samples = byId<HTMLSelectElement>('samples');
  const picker = byId<HTMLInputElement>('file');

  function openFile(file: File | undefined): void {
    if (!file) return;
    samples.selectedIndex = 0;
    byId<HTMLInputElement>('columns').value = '';
    byId<HTMLInputElement>('skip-invalid').checked = false;
    const read = (): void => open({ name: file.name, file, options: readOptions() });
    Object.assign(byId('reading'), { hidden: false, onchange: read });
    read();
  }

  samples.append(...SAMPLES.map(([name]) => withText('option', name)));
  samples.onchange = () => {
    if (samples.selectedIndex === 0) return;
    byId('reading').hidden = true;
    open(sample(samples.selectedIndex - 1));
  };
  picker.onchange = () => {
    openFile(picker.files?.[0]);
    picker.value = '';
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    document.addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle('dragging', type === 'dragover');
      if (type === 'drop') openFile(event.dataTransfer?.files[0]);
    });
  }
}
