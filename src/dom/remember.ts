/** The map's value for the key, which is looked up only the first time. */
export function remember<Key, Found>(known: Map<Key, Found>, key: Key, lookUp: () => Found): Found {
  let found = known.get(key)
  if (found === undefined && !known.has(key)) known.set(key, (found = lookUp()))
  return found as Found
}
