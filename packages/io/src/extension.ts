/** The extension of a file name in lower case, without its dot and looking past `.gz`; empty if there is none. */
export function extensionOf(fileName = ''): string {
  return /\.([^./\\]+)$/.exec(fileName.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '';
}
