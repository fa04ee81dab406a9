import { rowAt } from '@hull/geom/internal';
import type { Dataset } from '../model';
import type { Stage } from '../stage/stage';
import { byId } from './elements';

function describe({ coordinates, dimension, labels }: Dataset, point: number): string {
  const title = labels?.[point] ? `${labels[point]} (point ${point})` : `Point ${point}`;
  return `${title}\n${rowAt(coordinates, dimension, point).join(', ')}`;
}

/** Names the point under the pointer, or the one that was tapped. */
export function followPointer(canvas: HTMLCanvasElement, stage: Stage, current: () => Dataset | undefined): void {
  const tip = byId('tip');
  canvas.addEventListener('pointerleave', () => tip.toggleAttribute('hidden', true));
  canvas.addEventListener('pointermove', showTip);
  // A finger cannot hover. Its click comes after it has left.
  canvas.addEventListener('click', showTip);

  function showTip({ offsetX, offsetY, buttons }: MouseEvent): void {
    const dataset = current();
    const point = buttons ? -1 : stage.pick(offsetX, offsetY);
    tip.hidden = !dataset || point < 0;
    if (!dataset || point < 0) return;
    tip.textContent = describe(dataset, point);
    tip.style.left = '0';
    tip.style.left = `${Math.min(offsetX + 14, canvas.clientWidth - tip.offsetWidth - 8)}px`;
    tip.style.top = `${Math.min(offsetY + 14, canvas.clientHeight - tip.offsetHeight - 8)}px`;
  }
}
