/** The exports of a module given in base64, with its memory; or null where WebAssembly is missing or forbidden. */
export function instantiate<Kernels>(base64: string, pages: number): (Kernels & { buffer: ArrayBuffer }) | null {
  try {
    const memory = new WebAssembly.Memory({ initial: pages });
    const module = new WebAssembly.Module(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
    return { ...(new WebAssembly.Instance(module, { env: { memory } }).exports as Kernels), buffer: memory.buffer };
  } catch {
    return null;
  }
}
