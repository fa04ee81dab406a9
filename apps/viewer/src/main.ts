import { Session } from './compute/session';
import type { Cloud, Dataset, Figure, Layer, Settings } from './model';
import { Stage } from './stage/stage';
import { Controls } from './ui/controls';
import { download, offerFormats } from './ui/download';
import { byId } from './ui/elements';
import { LayerSwitches } from './ui/layers';
import { announce, showFacts, showName } from './ui/panel';
import { Player } from './ui/player';
import { firstSource, type Source, watchSources } from './ui/sources';
import { followPointer } from './ui/tip';

/** The points that are on the stage. */
interface Shown {
  readonly dataset: Dataset;
  readonly cloud: Cloud;
  /** The settings under which they were placed. */
  readonly settings: Settings;
}

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const stage = openStage();
const switches = new LayerSwitches((layers, focus) => stage?.show(layers, focus));
const player = new Player((layers, focus) => switches.show(layers, focus));
const controls = new Controls(restart, adjust);
let source: Source;
let shown: Shown | undefined;
let session: Session | undefined;
let isBusy = false;
/** Whether a slider has moved since the figure that is being computed was asked for. */
let isStale = false;

/** Without WebGL there is no picture, but the counts and measures still show. */
function openStage(): Stage | undefined {
  try {
    return new Stage(canvas);
  } catch {
    byId('hint').textContent = 'This browser has no WebGL 2, so nothing can be drawn.';
    return undefined;
  }
}

async function read(worker: Session): Promise<Dataset> {
  if ('file' in source) return worker.run('readFile', source.file, source.options);
  const { meshes = [], ...dataset } = source;
  return meshes.length > 0 ? worker.run('addSurface', dataset, meshes) : dataset;
}

/** Puts the source's points on the stage, unless they are there already. */
async function placePoints(worker: Session): Promise<Shown> {
  const { settings } = controls;
  const { sphere, stretch } = settings;
  if (shown && shown.settings.sphere === sphere && shown.settings.stretch === stretch) return shown;
  const dataset = shown?.dataset ?? (await read(worker));
  const cloud = await worker.run('place', dataset, settings);
  stage?.setPoints(cloud, dataset.dimension < 3 && !sphere);
  // A mesh says more than its vertices do.
  switches.reset(dataset.surface ? ['Points'] : []);
  offerFormats(dataset.dimension);
  shown = { dataset, cloud, settings };
  presentPoints(shown);
  return shown;
}

function presentPoints(current: Shown): void {
  present(current, { layers: [{ style: 'point', positions: current.cloud.positions }], facts: [], notes: [] });
}

function present({ dataset, cloud }: Shown, figure: Figure): readonly Layer[] {
  // A mesh's surface would flicker through a solid that runs along it.
  const isFilled = figure.layers.some(({ style }) => style === 'block' || style === 'shell');
  const layers = [...(isFilled ? [] : cloud.backdrop), ...figure.layers];
  switches.show(layers);
  stage?.frame(figure.extent ?? cloud.positions);
  showFacts(
    [['Points', cloud.positions.length / 3], ['Dimension', dataset.dimension], ...figure.facts],
    [...(dataset.notes ?? []), ...cloud.notes, ...figure.notes],
  );
  return layers;
}

async function compute(worker: Session): Promise<void> {
  const current = await placePoints(worker);
  const { dataset, cloud } = current;
  controls.offer(dataset.dimension, cloud);
  isStale = false;
  const { view, settings } = controls;
  const figure = await worker.run('draw', dataset, view, settings);
  controls.learn(figure, settings);
  const finished = present(current, figure);
  // The steps are those of an exact hull in flat space.
  if (view !== 'hull' || settings.sphere || settings.tolerance || isStale) return;
  announce('status', 'Recording the steps…');
  const trace = await worker.run('recordTrace', dataset);
  if (typeof trace === 'string') present(current, { ...figure, notes: [...figure.notes, trace] });
  else player.load({ trace, positions: cloud.positions, finished });
}

/** Takes away the last figure too, which would pass for the result of the view that failed. */
function showFailure(error: Error): void {
  if (shown) presentPoints(shown);
  announce('error', `${source.name}: ${error.message}`);
}

/** Computes the figure, and again for as long as the sliders keep moving. */
async function run(worker: Session): Promise<void> {
  isBusy = true;
  do {
    isStale = false;
    player.load();
    announce('error', '');
    announce('status', 'Computing…');
    await compute(worker).catch(showFailure);
  } while (isStale);
  announce('status', '');
  isBusy = false;
}

/** Abandons whatever was being computed. */
function restart(): void {
  session?.close();
  session = new Session();
  run(session);
}

/** Lets the figure under way finish, so that a slider shows results while it moves. */
function adjust(): void {
  controls.showValues();
  isStale = true;
  if (session && !isBusy) run(session);
}

function open(next: Source): void {
  source = next;
  shown = undefined;
  controls.reset('file' in source ? {} : source);
  switches.show([]);
  showName(source.name);
  showFacts([], []);
  restart();
}

if (stage) {
  followPointer(canvas, stage, () => shown?.dataset);
  byId('reset').onclick = () => stage.resetView();
}
byId('download').onclick = () => shown && download(shown.dataset, controls.view, controls.settings);
watchSources(open);
open(firstSource());
