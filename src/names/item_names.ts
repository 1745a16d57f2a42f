import type { NameFormat, NameParts } from "./name_format.js"

/** The field names of one item: its formats, with its key in them. */
export class ItemNames {
  readonly formats: NameFormat[]
  readonly key: string

  /** Finds the key in the first of the names that one of the formats explains. */
  static find(formats: NameFormat[], names: string[]): ItemNames | undefined {
    for (const name of names) {
      for (const format of formats) {
        const parts = format.parse(name)
        if (parts) return new ItemNames([format, ...formats.filter((other) => other !== format)], parts.key)
      }
    }
  }

  constructor(formats: NameFormat[], key: string) {
    this.formats = formats
    this.key = key
  }

  get format(): NameFormat | undefined {
    return this.formats[0]
  }

  get prefix(): string {
    return this.format?.prefixFor(this.key) ?? ""
  }

  withKey(key: string): ItemNames {
    return new ItemNames(this.formats, key)
  }

  nameFor(shortName: string): string {
    return this.format?.nameFor(this.key, shortName) ?? shortName
  }

  /** A name from outside the item's prefix is its own short name, so that `project[id]` is never the item's id. */
  shortNameOf(name: string): string {
    return this.parse(name)?.shortName ?? name.replace(/\[\]$/, "")
  }

  rekey(name: string, key: string): string {
    const parts = this.parse(name)
    return parts?.key ? parts.head + key + name.slice(parts.head.length + parts.key.length) : name
  }

  parse(name: string): NameParts | undefined {
    for (const format of this.formats) {
      const parts = format.parse(name)
      if (parts && (parts.key === this.key || !format.keyed)) return parts
    }
  }
}

/** `correct` in `question[correct]`, `Question.correct` and `questions-0-correct`. */
export function lastNameOf(name: string): string {
  return /([^\][.-]+)\]?$/.exec(name)?.[1] ?? name
}
