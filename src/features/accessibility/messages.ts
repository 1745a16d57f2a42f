import { isRecord, parseJSON } from "../../dom/json.js"
import { MAX, minOf } from "../../list/bounds.js"
import type { Message } from "../../list/feature.js"
import type { List } from "../../list/list.js"
import { valueKind } from "../../list/values.js"
import { fillTokens } from "../../names/text.js"

export type Tokens = Record<string, string | number>

export const MESSAGES = valueKind("a JSON object of texts", parseMessages)("messages", {})

export function messageText({ settings, items }: List, { name, english }: Message, tokens?: Tokens): string {
  const known = { count: items.length, limit: settings.get(MAX), minimum: minOf(settings), ...tokens }
  const values = new Map(Object.entries(known))
  return fillTokens(settings.get(MESSAGES)[name] ?? english, (token) => values.get(token))
}

/** The number that people see for a live index. */
export function numberAt({ features }: List, index: number): number {
  return features.service("numbers")?.numberAt(index) ?? index + 1
}

function parseMessages(json: string): Record<string, string> | undefined {
  const messages = parseJSON(json)
  const areTexts = isRecord(messages) && Object.values(messages).every((text) => typeof text === "string")
  return areTexts ? (messages as Record<string, string>) : undefined
}
