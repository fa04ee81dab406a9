/** Undoes Marc Lehmann's LZF compression. The result is `undefined` unless the data gives just `length` bytes. */
export function decompressLzf(input: Uint8Array, length: number): Uint8Array | undefined {
  const output = new Uint8Array(length);
  let from = 0;
  let to = 0;
  while (from < input.length && to < length) {
    // The top three bits are 0 for a run of literal bytes, and otherwise begin the length of a repeat.
    const control = input[from++];
    let size = control >> 5;
    if (size === 0) {
      for (let left = control + 1; left > 0; left--) output[to++] = input[from++];
      continue;
    }
    if (size === 7) size += input[from++];
    const distance = ((control & 0x1f) << 8) + input[from++] + 1;
    if (distance > to) return undefined;
    for (let left = size + 2; left > 0; left--, to++) output[to] = output[to - distance];
  }
  return from === input.length && to === length ? output : undefined;
}
