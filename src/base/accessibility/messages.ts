import { isRecord, parseJSON } from "../../dom/json.js"
import { MAX, minOf } from "../../list/bounds.js"
import type { Message } from "../../list/features/feature.js"
import type { List } from "../../list/list.js"
import { valueKind } from "../../list/values.js"
import { fillTokens } from "../../names/text.js"

export type Tokens = Record<string, string | number>

export const MESSAGES = valueKind("a JSON object of texts", parseMessages)("messages", {})

export function messageText(list: List, { name, english }: Message, tokens?: Tokens): string {
  const { settings, items } = list
  const known = { count: items.length, limit: settings.get(MAX), minimum: minOf(settings), ...tokens }
  const values = new Map(Object.entries(known))
  return fillTokens(givenText(list, name) ?? english, (token) => values.get(token))
}

/** The number that people see for a live index. */
export function numberAt({ features }: List, index: number): number {
  return features.service("numbers")?.numberAt(index) ?? index + 1
}

/** The list's own text, or else that of the nearest list around it that has one. */
function givenText({ settings, page, element }: List, name: string): string | undefined {
  // An outer list that has not been read yet has no settings.
  const own = settings?.get(MESSAGES)[name]
  if (own !== undefined) return own

  const outer = page.identifiers.listAround(element)
  return outer ? givenText(page.listOf(outer), name) : undefined
}

function parseMessages(json: string): Record<string, string> | undefined {
  const messages = parseJSON(json)
  const areTexts = isRecord(messages) && Object.values(messages).every((text) => typeof text === "string")
  return areTexts ? (messages as Record<string, string>) : undefined
}
