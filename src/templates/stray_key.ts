import type { Template } from "./template.js"

const PLACEHOLDER_SHAPE = /(^|_)NEW_[A-Z]|^__\w+__$|^\{+\w+\}+$/
/** The key before the last name in `a[0][name]`, `a-0-name` and `A[i].Name`. */
const LAST_KEY = /(?<=\[)\d+(?=\]\[[^\][]+\]$)|(?<=[-.])\d+(?=[-.]\w+$)|(?<=\[)[^\][]+(?=\]\.[\w.]+$)/

export function looksLikePlaceholder(word: string, placeholder: string): boolean {
  return PLACEHOLDER_SHAPE.test(word) || isMisspelling(word.toLowerCase(), placeholder.toLowerCase())
}

export function wordsOf(name: string): string[] {
  return name.split(/[\][.-]/)
}

/**
 * Finds a name that holds a fixed key or another placeholder, so that all new items would post under it. Names may
 * have no key at all, as in a has_one or `tags[]`.
 */
export function findStrayKey(template: Template, parentPrefix: string): { name: string; key: string } | undefined {
  const { names, formats, placeholder } = template
  // A name that holds the placeholder is right, whatever its other words look like.
  const rightNames = names.filter((name) => name.includes(placeholder))
  const rightWords = rightNames.flatMap(wordsOf)
  const isKeyed = rightNames.length > 0
  for (const name of names.filter((name) => !rightNames.includes(name))) {
    const own = name.startsWith(parentPrefix) ? name.slice(parentPrefix.length) : name
    const fixedKey = (): string | undefined => {
      if (isKeyed) return formats.map((format) => format.parse(name)?.key ?? "").find((key) => /^\d+$/.test(key))
      const found = LAST_KEY.exec(own)
      // A has_one may hold numbered records beside its own fields.
      const head = found && name.slice(0, name.length - own.length + found.index + found[0].length)
      return head && names.every((other) => other.startsWith(head)) ? found[0] : undefined
    }
    const key =
      wordsOf(own).find((word) => !rightWords.includes(word) && looksLikePlaceholder(word, placeholder)) ?? fixedKey()
    if (key) return { name, key }
  }
}

// The same letters in any order, but for one. A short word is that close to too many real names.
function isMisspelling(word: string, right: string): boolean {
  if (right.length < 8) return word === right
  const missing = [...word].reduce((rest, letter) => rest.replace(letter, ""), right).length
  return missing <= 1 && word.length - (right.length - missing) <= 1
}
