import { Session } from './compute/session';
import type { Dataset, Figure, View } from './model';
import { Stage } from './stage/stage';
import { byId } from './ui/elements';
import { announce, showFacts, showName } from './ui/panel';
import { Player } from './ui/player';
import { firstSource, type Source, watchSources } from './ui/sources';
import { followPointer } from './ui/tip';

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const stage = openStage();
const player = new Player((layers, focus) => stage?.show(layers, focus));
let source: Source;
let shown: Dataset | undefined;
let session: Session | undefined;

/** Without WebGL there is no picture, but the counts and measures still show. */
function openStage(): Stage | undefined {
  try {
    return new Stage(canvas);
  } catch {
    byId('hint').textContent = 'This browser has no WebGL 2, so nothing can be drawn.';
    return undefined;
  }
}

async function compute(worker: Session, view: View): Promise<void> {
  if ('file' in source) source = await worker.run('readFile', source.file, source.options);
  const dataset = source;
  const { positions, notes } = await worker.run('place', dataset);
  if (dataset !== shown) stage?.setPoints(positions, dataset.dimension < 3);
  shown = dataset;
  const present = (figure: Figure): void => {
    stage?.show(figure.layers);
    stage?.frame(figure.extent ?? positions);
    showFacts(
      [['Points', positions.length / 3], ['Dimension', dataset.dimension], ...figure.facts],
      [...(dataset.notes ?? []), ...notes, ...figure.notes],
    );
  };

  present({ layers: [{ style: 'point', positions }], facts: [], notes: [] });
  const figure = await worker.run('draw', dataset, view);
  present(figure);
  if (view !== 'hull') return;
  announce('status', 'Recording the steps…');
  const trace = await worker.run('recordTrace', dataset);
  if (typeof trace === 'string') present({ ...figure, notes: [...figure.notes, trace] });
  else player.load({ trace, positions, finished: figure.layers });
}

/** Shows the source in the chosen view, and abandons whatever was being computed. */
async function refresh(): Promise<void> {
  session?.close();
  session = new Session();
  player.load();
  announce('error', '');
  announce('status', 'Computing…');
  try {
    await compute(session, (document.querySelector('[name=view]:checked') as HTMLInputElement).value as View);
  } catch (error) {
    announce('error', `${source.name}: ${(error as Error).message}`);
  }
  announce('status', '');
  session.close();
}

function open(next: Source): void {
  source = next;
  shown = undefined;
  stage?.show([]);
  showName(source.name);
  showFacts([], []);
  refresh();
}

if (stage) {
  followPointer(canvas, stage, () => shown);
  byId('reset').onclick = () => stage.resetView();
}
byId('views').onchange = refresh;
watchSources(open);
open(firstSource());
