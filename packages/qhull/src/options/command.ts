import { optionError } from '../error';
import { type Given, parseOptions } from './parse';

export type Program = 'qhull' | 'qconvex' | 'qdelaunay' | 'qvoronoi' | 'qhalf';
export type Warn = (message: string) => void;
type Mode = 'convex' | 'delaunay' | 'voronoi' | 'halfspace';

/** The options that each of Qhull's other programs stands for. */
const IMPLIED: Record<Program, string[]> = {
  qhull: [],
  qconvex: [],
  qdelaunay: ['d', 'Qbb', 'Qc'],
  qvoronoi: ['v', 'Qbb'],
  qhalf: ['H'],
};

const MODE_KEYS = ['d', 'v', 'H'];

/** The options that have no meaning in a mode, and the reason. */
const MISFITS: [keys: string[], modes: Mode[], reason: string][] = [
  [['Qu', 'Qz'], ['convex', 'halfspace'], "needs a Delaunay triangulation ('d') or a Voronoi diagram ('v')"],
  [['Fp'], ['convex', 'delaunay', 'voronoi'], "needs a halfspace intersection ('H')"],
  [['FC', 'Ft', 'm'], ['voronoi'], 'is not available for a Voronoi diagram'],
  [['Ft'], ['halfspace'], 'is not available for a halfspace intersection'],
  [['W', 'TA'], ['delaunay', 'voronoi'], 'is supported for hulls only: a triangulation uses every site'],
];

/** A checked command line. */
export class Command {
  readonly text: string;
  readonly given: readonly Given[];
  /** What is wrong with the options that `Qw` has let pass. */
  readonly mistakes: readonly string[];
  readonly mode: Mode;
  /** The seed of `QRn`, where 0 and -1 stand for the time. */
  readonly seed: number;

  constructor(program: Program, words: readonly string[]) {
    const { given: own, mistakes } = parseOptions(words);
    const foreign = own.find(({ key }) => MODE_KEYS.includes(key) && !IMPLIED[program].includes(key));
    if (foreign && program !== 'qhull') {
      throw optionError(`Option '${foreign.key}' does not go with ${program}. Use it with qhull.`);
    }
    this.text = [program, ...words].join(' ');
    this.given = [...parseOptions(IMPLIED[program]).given, ...own];
    this.mistakes = mistakes;
    if (mistakes.length > 0 && !this.has('Qw')) throw optionError(mistakes[0]);
    this.mode = this.#findMode();
    const seed = this.value('QR') ?? 1;
    this.seed = seed === 0 || seed === -1 ? Date.now() % 2 ** 31 : Math.abs(seed);
    this.#check();
  }

  /** Whether the polytope is that of the sites lifted to a paraboloid. */
  get lifted(): boolean {
    return this.mode === 'delaunay' || this.mode === 'voronoi';
  }

  /** How many more axes the polytope has than the input. */
  get liftedAxes(): number {
    return this.lifted ? 1 : 0;
  }

  /** Whether merged facets are printed as their simplices. */
  get triangulated(): boolean {
    return this.has('Qt', 'QJ');
  }

  /** Whether facets stay as the exact computation gives them, with no allowance for round-off. */
  get exact(): boolean {
    return this.has('QJ', 'Q0');
  }

  /** `Fc` and `FP` imply `Qc`. On a hull, `Qi` without `Qc` asks for the interior points alone. */
  get keepsCoplanar(): boolean {
    if (this.has('Qc')) return true;
    return this.has('Qi') ? this.lifted : this.has('Fc', 'FP');
  }

  has(...keys: string[]): boolean {
    return this.given.some(({ key }) => keys.includes(key));
  }

  all(wanted: string): Given[] {
    return this.given.filter(({ key }) => key === wanted);
  }

  /** The value of the option's last occurrence. */
  value(key: string): number | undefined {
    return this.all(key).at(-1)?.values[0];
  }

  /** The bound that an option of the form `k:n` sets on an axis, which is `fallback` if it leaves out the n. */
  bound(key: string, axis: number, fallback: number): number | undefined {
    const given = this.all(key).findLast(({ values }) => values[0] === axis);
    return given && (given.values[1] ?? fallback);
  }

  /** The point that `QGn` or `QVn` names. As in Qhull, `QG-0` is negated and `QV-0` is not. */
  point(key: 'QG' | 'QV'): { index: number; negated: boolean } | undefined {
    const value = this.value(key);
    if (value === undefined) return undefined;
    return { index: Math.abs(value), negated: value < 0 || (key === 'QG' && Object.is(value, -0)) };
  }

  #findMode(): Mode {
    if (this.has('v')) return 'voronoi';
    if (this.has('d')) return 'delaunay';
    return this.has('H') ? 'halfspace' : 'convex';
  }

  #check(): void {
    if (this.lifted && this.has('H')) throw optionError("Option 'H' does not go with 'd' or 'v'.");
    if (this.has('Qu') && this.has('Qz')) throw optionError("Option 'Qz' does not go with 'Qu'.");
    for (const [keys, modes, reason] of MISFITS) {
      const key = keys.find((candidate) => this.has(candidate));
      if (key && modes.includes(this.mode)) throw optionError(`Option '${key}' ${reason}.`);
    }
    const negative = ['W', 'TA', 'PA', 'PF'].find((key) => (this.value(key) ?? 0) < 0);
    if (negative) throw optionError(`Option '${negative}n' takes no negative value.`);
  }
}
