/** A value that is computed when it is first asked for. */
export function lazy<T>(compute: () => T): () => T {
  let cache: { value: T } | undefined;
  return () => {
    cache ??= { value: compute() };
    return cache.value;
  };
}
