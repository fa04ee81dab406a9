import type { Tolerance } from '@hull/geom';
import type { Cloud, Figure, Settings, View } from '../model';
import { byId } from './elements';

const GLOBE_VIEWS: readonly View[] = ['hull', 'delaunay', 'voronoi'];
const SOLID_VIEWS: readonly View[] = ['enclose', 'box'];
/** The radius doubles in this many notches. */
const NOTCHES_PER_DOUBLING = 8;
/** The tolerance grows tenfold in this many notches, up to a tenth of the points' size at the last notch. */
const NOTCHES_PER_DECADE = 3;

const input = (id: string): HTMLInputElement => byId<HTMLInputElement>(id);
const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** The choice of view, and the settings that change its result. */
export class Controls {
  readonly #tabs = [...document.querySelectorAll<HTMLInputElement>('[name=view]')];
  #tolerance: Tolerance = 0;
  #size = 1;
  /** The radius that the library chose, which is notch 0 of the slider. */
  #autoRadius: number | undefined;

  /** `restart` is called when all must be done again, and `adjust` as a slider moves. */
  constructor(restart: () => void, adjust: () => void) {
    byId('views').onchange = restart;
    input('sphere').onchange = restart;
    input('stretch').onchange = restart;
    input('vertices').oninput = adjust;
    input('radius').oninput = adjust;
    input('tolerance').oninput = () => {
      const { valueAsNumber: notch, max } = input('tolerance');
      const distance = rounded(this.#size * 10 ** ((notch - Number(max)) / NOTCHES_PER_DECADE - 1), 1);
      this.#tolerance = notch === 0 ? 0 : notch === 1 ? 'auto' : distance;
      adjust();
    };
  }

  get view(): View {
    return this.#tabs.find((tab) => tab.checked)?.value as View;
  }

  get settings(): Settings {
    const notch = input('radius').valueAsNumber;
    return {
      sphere: input('sphere').checked,
      stretch: input('stretch').checked,
      tolerance: this.#tolerance,
      maxVertices: input('vertices').valueAsNumber,
      radius:
        notch !== 0 && this.#autoRadius
          ? rounded(this.#autoRadius * 2 ** (notch / NOTCHES_PER_DOUBLING), 3)
          : undefined,
    };
  }

  /** Starts afresh for new points. */
  reset({ sphere = false, tolerance = 0 }: Settings): void {
    input('sphere').checked = sphere;
    input('stretch').checked = false;
    input('radius').valueAsNumber = 0;
    this.#tolerance = tolerance;
    this.#autoRadius = undefined;
  }

  /** Offers only the views and settings that these points have. */
  offer(dimension: number, { size, fitsGlobe, isNarrow }: Cloud): void {
    this.#size = Math.min(size, Number.MAX_VALUE) || 1;
    byId('sphere-row').hidden = !fitsGlobe && !input('sphere').checked;
    byId('stretch-row').hidden = !isNarrow;
    for (const tab of this.#tabs) {
      const view = tab.value as View;
      tab.disabled = input('sphere').checked
        ? !GLOBE_VIEWS.includes(view)
        : SOLID_VIEWS.includes(view) && dimension > 3;
      if (tab.disabled && tab.checked) this.#tabs[0].checked = true;
    }
    byId('vertices-row').hidden = this.view !== 'enclose';
    byId('radius-row').hidden = this.view !== 'alpha';
    const slider = input('tolerance');
    const tolerance = this.#tolerance;
    const notchOf = (distance: number): number =>
      Math.max(2, Number(slider.max) + NOTCHES_PER_DECADE * (Math.log10(distance / this.#size) + 1));
    slider.valueAsNumber = tolerance === 0 ? 0 : tolerance === 'auto' ? 1 : Math.round(notchOf(tolerance));
    this.showValues();
  }

  /** Learns the radius that the library chose for a figure that was drawn with these settings. */
  learn({ facts }: Figure, { radius }: Settings): void {
    if (radius === undefined) this.#autoRadius = facts.find(([name]) => name === 'Radius')?.[1] ?? this.#autoRadius;
  }

  showValues(): void {
    const { tolerance, maxVertices, radius } = this.settings;
    for (const [id, value] of Object.entries({
      tolerance: tolerance || 'exact',
      vertices: maxVertices,
      radius: radius ?? 'auto',
    })) {
      byId(`${id}-value`).textContent = String(value);
      input(id).ariaValueText = String(value);
    }
  }
}
