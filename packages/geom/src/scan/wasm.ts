/** The exports of a module given in hexadecimal, with its memory; or null where WebAssembly is missing or forbidden. */
export function instantiate<Kernels>(hex: string, pages: number): (Kernels & { buffer: ArrayBuffer }) | null {
  try {
    const memory = new WebAssembly.Memory({ initial: pages });
    const module = new WebAssembly.Module(
      new Uint8Array(hex.length / 2).map((_, i) => parseInt(hex.slice(2 * i, 2 * i + 2), 16)),
    );
    return { ...(new WebAssembly.Instance(module, { env: { memory } }).exports as Kernels), buffer: memory.buffer };
  } catch {
    return null;
  }
}
