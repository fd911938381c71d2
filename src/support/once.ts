/** Calls `make` on first use, and gives that result ever after. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** The value under this key, which `make` gives the first time. */
export function remembered<Key, Value>(
  values: { has(key: Key): boolean; get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  if (!values.has(key)) values.set(key, make());
  return values.get(key) as Value;
}

/** For work that is started early. Its failure shows if it is awaited, and is no crash if it never is. */
export function unawaited<T>(work: Promise<T>): Promise<T> {
  work.catch(() => {});
  return work;
}
