import { isRecord, parseJSON } from "../../dom/json.js"
import type { ItemData } from "../../list/features/hooks.js"

/** On a record: its values as they were written. JavaScript sorts an object's keys when they are numbers. */
const WRITTEN_ORDER = Symbol()
const STRING_OR_KEY = /"([^"\\]*(?:\\.[^"\\]*)*)"(\s*:)?/g
const ENTITY = /&(?:(quot|amp|lt|gt|apos)|#(\d{1,5}|x[\da-f]{1,4}));/gi
const CHARACTERS: Record<string, string> = { quot: '"', amp: "&", lt: "<", gt: ">", apos: "'" }
const MOST_ENCODINGS = 4

/** Reads JSON text, even if it was escaped as HTML or encoded again. Undefined if it is broken. Other values pass. */
export function decode(value: unknown): unknown {
  for (let round = 0; typeof value === "string" && round < MOST_ENCODINGS; round++) {
    const parsed = parseInOrder(value)
    value = parsed === undefined ? unescapeHTML(value) : parsed
  }
  return typeof value === "string" ? undefined : value
}

/** An object as it is, or the object that a `Map`, `FormData` or `URLSearchParams` stands for. */
export function recordOf(value: unknown): ItemData | undefined {
  if (value instanceof Map) return inOrder([...value])
  if (value instanceof FormData || value instanceof URLSearchParams) return postedRecord(value)
  if (isRecord(value) && !(value instanceof Date || value instanceof Set || value instanceof Blob)) return value
}

/** The entries of an array or a `Set`, or of an object keyed by index, which is how Rails holds nested attributes. */
export function entriesOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value
  if (value instanceof Set) return [...value]
  const record: (ItemData & { [WRITTEN_ORDER]?: unknown[] }) | undefined = recordOf(value)
  if (record && Object.keys(record).every((key) => /^\d+$/.test(key)))
    return record[WRITTEN_ORDER] ?? Object.values(record)
}

function parseInOrder(json: string): unknown {
  if (!/"\d+"\s*:/.test(json)) return parseJSON(json)
  // With a letter in front, no key is a number while it is parsed.
  const marked = json.replace(STRING_OR_KEY, (token, text, colon) => (colon ? `"k${text}":` : token))
  try {
    return JSON.parse(marked.trim(), (_, value: unknown) =>
      isRecord(value) ? inOrder(Object.entries(value).map(([key, inner]) => [key.slice(1), inner])) : value,
    )
  } catch {
    return undefined
  }
}

function inOrder(entries: [string, unknown][]): ItemData {
  // Configurable, or the proxies of Alpine and Vue could not hand it out.
  const order = { value: entries.map(([, value]) => value), configurable: true }
  return Object.defineProperty(Object.fromEntries(entries), WRITTEN_ORDER, order)
}

function unescapeHTML(text: string): string {
  return text.replace(ENTITY, (_, name: string | undefined, code: string) =>
    name ? CHARACTERS[name.toLowerCase()]! : String.fromCodePoint(Number(`0${code}`)),
  )
}

function postedRecord(posted: FormData | URLSearchParams): ItemData {
  return Object.fromEntries(
    [...new Set(posted.keys())].map((name) => {
      // A file input with nothing chosen posts a file with no name.
      const values = posted.getAll(name).map((value) => (value instanceof File && !value.name ? "" : value))
      return [name, values.length > 1 || name.endsWith("[]") ? values : values[0]]
    }),
  )
}
