import type { List } from "../list/list.js"
import { fillTokens } from "../naming/text.js"
import type { MessageName } from "../options.js"

const ENGLISH: Record<MessageName, string> = {
  label: "Nested form fields",
  added: "Item {number} added.",
  removed: "Item removed. {count} remaining.",
  duplicated: "Item duplicated.",
  moved: "Item moved to position {number} of {count}.",
  handle: "Reorder item {number}",
  restored: "Item {number} restored.",
  sorted: "Items sorted.",
  copied: "Values copied.",
  limitReached: "No more than {limit} allowed.",
  minimumReached: "At least {minimum} required.",
  removeFailed: "Item could not be removed.",
}

export function messageFor({ settings, items }: List, name: MessageName, number?: number): string {
  const values = new Map(Object.entries({ number, count: items.length, limit: settings.max, minimum: settings.min }))
  return fillTokens(settings.messages[name] ?? ENGLISH[name], (token) => values.get(token))
}
