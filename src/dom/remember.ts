/** A `Map` or a `WeakMap`. */
type Known<Key, Found> = Pick<Map<Key, Found>, "get" | "has"> & { set(key: Key, found: Found): unknown }

/** The map's value for the key, which is looked up only the first time. */
export function remember<Key, Found>(known: Known<Key, Found>, key: Key, lookUp: () => Found): Found {
  let found = known.get(key)
  if (found === undefined && !known.has(key)) known.set(key, (found = lookUp()))
  return found as Found
}
