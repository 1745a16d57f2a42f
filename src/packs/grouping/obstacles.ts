import { PROTOTYPE } from "../../conventions/symfony.js"
import { Misuse } from "../../dom/errors.js"
import { findIn } from "../../dom/tree.js"
import { checkDepth } from "../../list/bounds.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { listsUnder } from "../../list/writing/rekeying.js"
import type { NameFormat } from "../../names/name_format.js"

/** Throws if the server would lose or double the record, or if the other list would not know the item. */
export function checkMovable(item: Item, source: List, target: List): void {
  const reason = mismatchOf(item, source, target) ?? serverObstacleOf(item, source)
  if (reason) throw new Misuse(`The item cannot move to the other list. ${reason}`)
  const deepest = Math.max(
    source.depth,
    ...listsUnder(source, item)
      .filter(hasItems)
      .map(({ depth }) => depth),
  )
  checkDepth(target.depth + 1 + deepest - source.depth)
}

function hasItems({ items }: List): boolean {
  return items.length > 0
}

function mismatchOf(item: Item, source: List, target: List): string | undefined {
  const [from, to] = [item.names.format, target.format]
  const hasPrefix = (format: NameFormat): boolean => format.prefixed || !format.keyed
  if (!from || !to || !hasPrefix(from) || !hasPrefix(to)) {
    return "Give both lists a template whose names start with the list's own, as in sections[0][questions][NEW_RECORD][text]."
  }
  if (from.keyed !== to.keyed || source.server !== target.server)
    return "Name the fields of both lists in the same way."

  const { wrapper, wrapperClasses } = target.settings
  if (wrapperClasses.length > 0 && !item.element.matches(wrapper)) return "Give both lists the same wrapper-class."
}

function serverObstacleOf(item: Item, source: List): string | undefined {
  const isHasOne = source.server === "rails" && !item.names.key && !item.names.prefix.includes("[]")
  if (isHasOne && item.recordId) return "Rails knows a has_one by its parent, so remove it and add another."

  const isSymfony = findIn([source.element], `[${PROTOTYPE}]`).length > 0
  if (isSymfony && !item.isNew) return "Symfony knows a saved entry by its key, so remove it and add another."
}
