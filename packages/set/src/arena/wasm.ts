interface HexDecoder {
  from(text: string, encoding: 'hex'): Uint8Array<ArrayBuffer>;
}

function decodeHex(hex: string): Uint8Array<ArrayBuffer> {
  // A loop that runs once is interpreted, and takes longer than a small hull. So use the runtime's decoder if it has one.
  const { Buffer: decoder } = globalThis as { Buffer?: HexDecoder };
  if (decoder) return decoder.from(hex, 'hex');
  const digit = (position: number): number => {
    const code = hex.charCodeAt(position);
    return code < 97 ? code - 48 : code - 87;
  };
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = 16 * digit(2 * i) + digit(2 * i + 1);
  return bytes;
}

/** The module that some hexadecimal digits spell, or null where WebAssembly is missing or forbidden. */
export function compile(hex: string): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(decodeHex(hex));
  } catch {
    return null;
  }
}

/** The exports of a new instance of a module, or null if the runtime has no room for one. */
export function instantiate<Exports>(
  module: WebAssembly.Module,
  imports?: WebAssembly.Imports,
): (Exports & { memory: WebAssembly.Memory }) | null {
  try {
    return new WebAssembly.Instance(module, imports).exports as Exports & { memory: WebAssembly.Memory };
  } catch {
    return null;
  }
}
