import type { Layer } from '../model';
import { momentOf } from '../steps/moment';
import { PHASES } from '../steps/phases';
import type { Trace } from '../steps/trace';
import { byId, withText } from './elements';
import { counted, formatNumber } from './format';

const MILLISECONDS_PER_PHASE = 700;

/** A recorded run, with the stage positions of its points and the drawing of its result. */
export interface Recording {
  readonly trace: Trace;
  readonly positions: Float32Array;
  readonly finished: readonly Layer[];
}

/** The slider and its buttons. The slider has a notch for each phase of each step, and a last one for the result. */
export class Player {
  readonly #slider = byId<HTMLInputElement>('slider');
  readonly #show: (layers: readonly Layer[], focus?: number) => void;
  readonly #chips = PHASES.map(({ name }) => withText('button', name));
  #recording: Recording | undefined;
  #animation = 0;

  constructor(show: (layers: readonly Layer[], focus?: number) => void) {
    this.#show = show;
    this.#chips.forEach((chip, phase) => {
      chip.style.setProperty('--swatch', PHASES[phase].color);
      chip.onclick = () => this.#jump((this.#at % this.#end) - (this.#at % PHASES.length) + phase);
      byId('phases').appendChild(document.createElement('li')).append(chip);
    });
    this.#slider.oninput = () => this.#jump(this.#at);
    byId('back').onclick = () => this.#jump(this.#at - 1);
    byId('forward').onclick = () => this.#jump(this.#at + 1);
    byId('play').onclick = () => (this.#animation ? this.#pause() : this.#play());
  }

  /** Offers a run to step through, starting at its result; with none, the player is hidden. */
  load(recording?: Recording): void {
    this.#pause();
    this.#recording = recording;
    byId('player').hidden = !recording;
    if (!recording) return;
    this.#slider.max = String(recording.trace.apexes.length * PHASES.length);
    this.#seek(this.#end);
  }

  get #at(): number {
    return this.#slider.valueAsNumber;
  }

  get #end(): number {
    return Number(this.#slider.max);
  }

  #jump(notch: number): void {
    this.#pause();
    this.#seek(notch);
  }

  #seek(notch: number): void {
    const { trace, positions, finished } = this.#recording as Recording;
    this.#slider.valueAsNumber = notch;
    const steps = trace.apexes.length;
    const [step, phase] = [Math.floor(this.#at / PHASES.length), this.#at % PHASES.length];
    const { layers, caption } =
      step < steps
        ? momentOf(trace, positions, step, phase)
        : { layers: finished, caption: `Quickhull finished in ${counted(steps, 'step')}. Press play to watch it.` };
    this.#show(layers, trace.apexes.at(step));
    byId('caption').textContent = caption;
    byId('position').textContent = `Step ${formatNumber(Math.min(step + 1, steps))} of ${formatNumber(steps)}`;
    this.#slider.ariaValueText = caption;
    for (const [index, chip] of this.#chips.entries()) chip.ariaCurrent = String(step < steps && index === phase);
  }

  #play(): void {
    this.#seek(this.#at % this.#end);
    byId('play').ariaLabel = 'Pause';
    let notch = this.#at;
    let last = performance.now();
    const advance = (): void => {
      const now = performance.now();
      notch += ((now - last) / MILLISECONDS_PER_PHASE) * Number(byId<HTMLSelectElement>('speed').value);
      last = now;
      if (Math.floor(notch) > this.#at) this.#seek(Math.floor(notch));
      if (this.#at < this.#end) this.#animation = requestAnimationFrame(advance);
      else this.#pause();
    };
    advance();
  }

  #pause(): void {
    cancelAnimationFrame(this.#animation);
    this.#animation = 0;
    byId('play').ariaLabel = 'Play';
  }
}
