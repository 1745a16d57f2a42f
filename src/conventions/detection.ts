import { attributeIs } from "../dom/tree.js"
import type { Context } from "./convention.js"

export type Server = "rails" | "aspnet" | "django" | "plain"

/** Tells the server from the pattern of a list's names, and from the form around it. */
export function detectServer({ pattern, scope }: Context): Server {
  if (/_attributes[\][]/.test(pattern)) return "rails"
  if (pattern.endsWith("[{index}].{name}")) return "aspnet"
  const prefix = formsetPrefixOf(pattern)
  const isCounted = prefix && scope().querySelector(attributeIs("name", `${prefix}TOTAL_FORMS`))
  return isCounted ? "django" : "plain"
}

/** `books-` in `books-{index}-{name}`. */
export function formsetPrefixOf(pattern: string): string | undefined {
  return /^(.+-)\{index\}-\{name\}$/.exec(pattern)?.[1]
}
