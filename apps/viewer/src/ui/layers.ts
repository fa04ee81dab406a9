import type { Layer } from '../model';
import { cutLayers } from '../stage/cut';
import { GROUPS, type Group, STYLES, type Style } from '../stage/styles';
import { byId, withText } from './elements';

const groupOf = (layer: Layer): Group | undefined => (STYLES[layer.style] as Style).group;

/** The layer switches and the cutting plane. They choose what of a figure is seen, and compute nothing. */
export class LayerSwitches {
  readonly #boxes = new Map<Group, HTMLInputElement>();
  readonly #cut = byId<HTMLInputElement>('cut');
  readonly #axis = byId<HTMLSelectElement>('cut-axis');
  readonly #draw: (layers: readonly Layer[], focus?: number) => void;
  #layers: readonly Layer[] = [];

  constructor(draw: (layers: readonly Layer[], focus?: number) => void) {
    this.#draw = draw;
    for (const group of GROUPS) {
      const box = Object.assign(document.createElement('input'), { type: 'checkbox', checked: true });
      byId('layers').appendChild(withText('label', group)).prepend(box);
      this.#boxes.set(group, box);
    }
    for (const control of [byId('layers'), this.#cut, this.#axis]) control.oninput = () => this.show(this.#layers);
  }

  /** Turns every layer on but these. */
  reset(hidden: readonly Group[]): void {
    for (const [group, box] of this.#boxes) box.checked = !hidden.includes(group);
  }

  /** Draws what the switches let through, and offers only the switches that these layers have. */
  show(layers: readonly Layer[], focus?: number): void {
    this.#layers = layers;
    for (const [group, box] of this.#boxes) {
      (box.parentElement as HTMLElement).hidden = !layers.some((layer) => groupOf(layer) === group);
    }
    byId('cut-row').hidden = !layers.some((layer) => layer.anchors);
    const isOn = (group?: Group): boolean => !group || this.#boxes.get(group)?.checked === true;
    // Seams are dark, and would not show without the faces that they part.
    const chosen = layers
      .filter((layer) => isOn(groupOf(layer)))
      .map((layer): Layer => (layer.style === 'seam' && !isOn('Faces') ? { ...layer, style: 'mesh' } : layer));
    this.#draw(cutLayers(chosen, Number(this.#axis.value), this.#cut.valueAsNumber / 100), focus);
  }
}
