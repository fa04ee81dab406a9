import { INPUT_FLAGS } from '../input/flags';
import { OUTPUT_FLAGS } from '../output/result';
import { LIMIT_FLAGS } from './limits';
import { TOLERANCE_FLAGS } from './tolerance';

/** The flags of every command that triangulates. They mean the same on a plane, on a sphere and in a lattice. */
export const COMMON_FLAGS = { ...INPUT_FLAGS, ...TOLERANCE_FLAGS, ...OUTPUT_FLAGS, ...LIMIT_FLAGS };
