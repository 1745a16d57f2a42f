import { escapeRegExp, fillTokens } from "./text.js"

export interface NameParts {
  /** Everything before the key. */
  head: string
  key: string
  shortName: string
}

/** The shape of a list's field names, such as `project[tasks_attributes][{index}][{name}]`. */
export class NameFormat {
  readonly pattern: string
  /** All that stands before the key. */
  readonly head: string
  readonly keyed: boolean
  /** Whether all names of an item start alike, as they do not in `price[{index}]` and `tax[{index}]`. */
  readonly prefixed: boolean
  readonly #bracketed: boolean
  #expression: RegExp | undefined

  constructor(pattern: string) {
    this.pattern = pattern
    this.head = pattern.split("{index}")[0]!
    this.keyed = pattern.includes("{index}")
    this.prefixed = /\{index\}.*\{name\}/.test(pattern)
    this.#bracketed = pattern.includes("[{name}]")
  }

  parse(name: string): NameParts | undefined {
    const groups = (this.#expression ??= this.#compile()).exec(name)?.groups
    if (!groups) return
    const inner = groups.name!
    const shortName = this.#bracketed && inner.includes("][") ? `${inner.replace("][", "[")}]` : inner
    return { head: groups.head!, key: groups.key!, shortName }
  }

  nameFor(key: string, shortName: string): string {
    const [, plain = "", brackets = ""] = /^(.*?)(\[\])?$/s.exec(shortName)!
    const inner = this.#bracketed ? plain.replace(/\[(.*)\]$/, "][$1") : plain
    return fillTokens(this.pattern, (token) => (token === "index" ? key : inner)) + brackets
  }

  /** What all names of the item with this key start with. */
  prefixFor(key: string): string {
    return this.pattern.split("{name}")[0]!.replace("{index}", () => key)
  }

  #compile(): RegExp {
    const { pattern, prefixed, keyed } = this
    const [head = "", tail = ""] = pattern
      .split("{index}")
      .map((part) => part.split("{name}").map(escapeRegExp).join("(?<name>.+?)"))
    const anyKey = prefixed && pattern.includes("[{index}]") ? "[^\\][]+" : "\\d+"
    return new RegExp(`^(?<head>${head})(?<key>${keyed ? anyKey : ""})${tail}(\\[\\])?$`)
  }
}
