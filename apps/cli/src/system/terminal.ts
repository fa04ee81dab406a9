import { fstatSync } from 'node:fs';
import type { Progress } from '@hull/geom';
import { errorCode, STANDARD_OUTPUT, writeFully } from './descriptor';
import { fileError } from './file-error';
import { inFlagTerms } from './wording';

const STANDARD_ERROR = 2;
/** Work that ends sooner than this shows no progress. */
const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = '\r\x1b[K';

let nextDraw = QUIET_MILLISECONDS;
let isDrawn = false;
let isQuiet = false;

/** The test of the device comes first because it spares a piped run the loading of Node's streams. */
export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
}

/** From now on, only errors are told. */
export function beQuiet(): void {
  isQuiet = true;
  nextDraw = Infinity;
}

export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** Redraws the progress line, if it is time to. A terminal is written synchronously, so this works mid-computation. */
export function showProgress(activity: string, fraction?: number): void {
  // The first use of `performance` would load a dozen of Node's modules.
  const now = 1000 * process.uptime();
  if (now < nextDraw) return;
  nextDraw = isTerminal(STANDARD_ERROR) && process.env.TERM !== 'dumb' ? now + REDRAW_MILLISECONDS : Infinity;
  if (nextDraw === Infinity) return;
  const share = fraction === undefined ? '' : ` (${Math.floor(100 * Math.min(fraction, 1))}%)`;
  process.stderr.write(`${ERASE_LINE}${activity}${share}`);
  isDrawn = true;
}

export function clearProgress(): void {
  if (isDrawn) process.stderr.write(ERASE_LINE);
  isDrawn = false;
}

/** The `onProgress` of every computation. */
export function onProgress({ done, total }: Progress): void {
  showProgress('Computing', done / total);
}

/** Prints a line on standard output. `console.log` would hide a failure to write it. */
export function print(line: string): void {
  try {
    writeFully(STANDARD_OUTPUT, Buffer.from(`${line}\n`));
  } catch (error) {
    // The reader has all that it wants, as under `| head`.
    if (errorCode(error) !== 'EPIPE') throw fileError(error, 'write', 'standard output');
  }
}

/** Prints a line on standard error. It may quote a file, whose control characters must not steer the terminal. */
export function tell(message: string): void {
  clearProgress();
  console.error(`hull: ${message.replace(/(?!\n)\p{Cc}/gu, '?')}`);
}

/** Tells something that is no error. */
export function note(message: string): void {
  if (!isQuiet) tell(inFlagTerms(message));
}
