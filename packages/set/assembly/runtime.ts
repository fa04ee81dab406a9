// All the runtime that AssemblyScript needs for `new`, when classes have no headers and nothing is collected.
import { allocate } from './arena';

/** @global */
export function __alloc(size: usize): usize {
  return allocate(size);
}
