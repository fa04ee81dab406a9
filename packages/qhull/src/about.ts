import { version } from '../package.json';
import type { Program } from './options/command';
import { helpFor } from './options/help';
import type { Lines } from './write/numbers';

const HELP_WORDS = ['-', '.', '-?', '--help'];

/** A program's version or help, if its first word asks for one. rbox finds its own words for help. */
export function about(program: Program | 'rbox', word: string | undefined): Lines | undefined {
  if (word === '-V' || word === '--version') return [`${program} of Hull ${version}, after Qhull 2020.2`];
  return program !== 'rbox' && HELP_WORDS.includes(word ?? '') ? helpFor(program) : undefined;
}
