import type { List } from "../list.js"

/** The list around this one. Unlike `list.parent`, this reads neither of them. */
export function outerListOf({ page, element }: List): List | undefined {
  const outer = page.identifiers.listAround(element)
  return outer ? page.listOf(outer) : undefined
}
