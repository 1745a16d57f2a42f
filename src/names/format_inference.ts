import { NameFormat } from "./name_format.js"

// The likeliest first: `[3]`, then `[new_3]` or a UUID, then `-3-`.
const KEY_SHAPES = [/(?<=\[)\d+(?=\])/g, /(?<=\[)[\w-]*\d[\w-]*(?=\](\[[^\]]|\.\w))/g, /(?<=[-_.])\d+(?=[-_.[]|$)/g]

/** The formats of a template's field names, told by where the placeholder stands. */
export function formatsAround(placeholder: string, names: string[]): NameFormat[] {
  const patterns = names
    .filter((name) => name.includes(placeholder))
    .map((name) => patternAround(name, name.indexOf(placeholder), placeholder.length))
  return patterns.length > 0 ? [...new Set(patterns)].map((pattern) => new NameFormat(pattern)) : keylessFormats(names)
}

/**
 * The format of names that no template explains. The key is the last number, after the parent's prefix, in the name
 * that has the fewest: other numbers then belong to something above the item or inside it.
 */
export function guessFormats(names: string[], parentPrefix: string): NameFormat[] {
  for (const number of KEY_SHAPES) {
    const [key] = names
      .map((name) => {
        const start = name.startsWith(parentPrefix) ? parentPrefix.length : 0
        return [...name.matchAll(number)].filter(({ index }) => index >= start)
      })
      .filter((numbers) => numbers.length > 0)
      .sort((one, other) => one.length - other.length)
      .map((numbers) => numbers.at(-1))
    if (key) return [new NameFormat(patternAround(key.input, key.index, key[0].length))]
  }
  return keylessFormats(names)
}

function patternAround(name: string, keyStart: number, keyLength: number): string {
  const head = name.slice(0, keyStart)
  const tail = name.slice(keyStart + keyLength)
  const separator = /^([^\p{L}\d_]+|_*)(?=[\p{L}\d_])/u.exec(tail)?.[0]
  if (separator !== undefined) return `${head}{index}${separator}{name}${separator.endsWith("[") ? "]" : ""}`
  return `${head.replace(/^(.*?)(?:\w+?|$)(\W*|_+)$/, "$1{name}$2")}{index}${tail.replace(/\[\]$/, "")}`
}

// For `items[][name]` and a has_one's `user[profile_attributes][bio]`, the shortest prefix is the item's own.
function keylessFormats(names: string[]): NameFormat[] {
  const [prefix] = names
    .flatMap((name) => /^(.+)\[[^\][]+\](\[\])?$/.exec(name)?.[1] ?? [])
    .sort((one, other) => one.length - other.length)
  return prefix ? [new NameFormat(`${prefix}[{name}]`)] : []
}
