// The allocator of a kernel in WebAssembly. Blocks are cut from the top of the memory. A freed block becomes a hole,
// and the holes form a list in order of address. The budget is charged for the highest that the top has been, since
// pages once touched stay with the process.
import { claimMemory, reportFullMemory } from '../src/kernel/calls';

/** Each block follows a header with its size and, in a hole, the next hole. */
const HEADER: usize = 16;
const NEXT: usize = 4;
const PAGE_BITS: usize = 16;
/** The budget is charged in steps of this many bytes, which spares a small job most of the calls. */
const CLAIM_STEP: usize = 8192;
const MOST_BYTES: u64 = 0xffff0000;

let top: usize = (__heap_base + 15) & ~15;
/** Where jobs start. The objects that the kernel makes while it loads lie below, and are not charged. */
let bottom: usize = 0;
let claimed: usize = <usize>MOST_BYTES;
/** A header whose `NEXT` is the first hole. */
const holes = memory.data(16, 16);
/** The header of the innermost scope's block, which holds that of the scope around it. */
let scope: usize = 0;

function raiseTop(end: u64): void {
  if (end > MOST_BYTES) {
    // The budget may be the first to refuse, and its error says more.
    claimMemory(<f64>(end - claimed));
    reportFullMemory();
  }
  top = <usize>end;
  if (top > claimed) {
    const next = (top + CLAIM_STEP - 1) & ~(CLAIM_STEP - 1);
    claimMemory(<f64>(next - claimed));
    claimed = next;
  }
  const missing = <i32>((top - 1) >> PAGE_BITS) + 1 - memory.size();
  // Growing is slow and untouched pages cost nothing, so try to double.
  if (missing > 0 && memory.grow(max(missing, memory.size())) < 0 && memory.grow(missing) < 0) reportFullMemory();
}

function cutFromTop(size: u64): usize {
  const block = top;
  raiseTop(block + size);
  store<usize>(block, <usize>size);
  return block + HEADER;
}

export function allocate(bytes: u64): usize {
  const size = (bytes + HEADER + 15) & ~15;
  let before = holes;
  for (let hole = load<usize>(holes, NEXT); hole !== 0; hole = load<usize>(hole, NEXT)) {
    const room = load<usize>(hole);
    if (room > size) {
      const rest = hole + <usize>size;
      store<usize>(rest, room - <usize>size);
      store<usize>(rest, load<usize>(hole, NEXT), NEXT);
      store<usize>(before, rest, NEXT);
    } else if (room === size || hole + room === top) {
      store<usize>(before, load<usize>(hole, NEXT), NEXT);
      if (room < size) raiseTop(hole + size);
    } else {
      before = hole;
      continue;
    }
    store<usize>(hole, <usize>size);
    return hole + HEADER;
  }
  return cutFromTop(size);
}

function joinWithNext(hole: usize): void {
  const next = load<usize>(hole, NEXT);
  if (hole + load<usize>(hole) !== next) return;
  store<usize>(hole, load<usize>(hole) + load<usize>(next));
  store<usize>(hole, load<usize>(next, NEXT), NEXT);
}

function lastHoleBelow(address: usize): usize {
  let hole = holes;
  while (load<usize>(hole, NEXT) !== 0 && load<usize>(hole, NEXT) < address) hole = load<usize>(hole, NEXT);
  return hole;
}

export function free(address: usize): void {
  if (address === 0) return;
  const block = address - HEADER;
  const before = lastHoleBelow(block);
  store<usize>(block, load<usize>(before, NEXT), NEXT);
  store<usize>(before, block, NEXT);
  joinWithNext(block);
  joinWithNext(before);
}

/** A scope begins with a block that is never freed, so no hole reaches across its start. */
export function openScope(): void {
  const block = cutFromTop(HEADER) - HEADER;
  store<usize>(block, scope, NEXT);
  scope = block;
}

export function closeScope(): void {
  store<usize>(lastHoleBelow(scope), 0, NEXT);
  top = scope;
  scope = load<usize>(scope, NEXT);
}

export function resetMemory(): void {
  if (bottom === 0) bottom = top;
  top = bottom;
  claimed = bottom;
  scope = 0;
  store<usize>(holes, 0, NEXT);
}
