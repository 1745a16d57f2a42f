/** The map's value for the key, which is looked up only the first time. */
export function remember<Key, Found>(known: Map<Key, Found>, key: Key, lookUp: () => Found): Found {
  if (!known.has(key)) known.set(key, lookUp())
  return known.get(key) as Found
}
