import { Misuse } from "../errors.js"
import type { Item } from "../list/item.js"
import { permute } from "../list/membership.js"
import type { View } from "../presenters/view.js"
import { reorder } from "./move.js"

export function sort(view: View, by: string, direction: string): void {
  const { list } = view
  if (!/^(a|de)sc$/.test(direction)) throw new Misuse(`The direction param "${direction}" is unknown. Use asc or desc.`)
  const earlier = [...list.items]
  if (earlier.length > 0 && !earlier.some(({ fields }) => fields.has(by))) {
    throw new Misuse(`No item has a field "${by}" to sort by. Put a field's short name in the by param.`)
  }

  const moves = sorted(earlier, by, direction === "asc" ? 1 : -1, languageOf(list.element))
    .map(([item, oldIndex], newIndex) => ({ item, oldIndex, newIndex }))
    .filter(({ oldIndex, newIndex }) => oldIndex !== newIndex)
  if (!moves.every(({ item, oldIndex }) => view.emit("before-sort", { item: item.element, oldIndex }, item, oldIndex)))
    return
  const isUntouched = earlier.length === list.items.length && earlier.every((item, index) => item === list.items[index])
  if (moves.length === 0 || !isUntouched) return

  reorder(view, () => permute(list, new Map(moves.map(({ item, newIndex }) => [earlier[newIndex]!, item]))))
  view.announce("sorted")
  for (const { item, ...indexes } of moves)
    view.emit("after-sort", { item: item.element, ...indexes }, item, indexes.newIndex)
  view.emitChange("sort")
}

/** Stable. Numbers come before text, and blanks last in both directions. */
function sorted(items: Item[], by: string, sign: number, language: string | undefined): [Item, number][] {
  const { compare } = new Intl.Collator(language, { numeric: true })
  const texts = items.map(({ fields }) => String(fields.get(by)?.value ?? "").trim())
  const compareTexts = (one: string, other: string): number => {
    if (one === "" || other === "") return Number(one === "") - Number(other === "")
    const [isText, otherIsText] = [isNaN(+one), isNaN(+other)]
    return (
      sign *
      (isText && otherIsText ? compare(one, other) : isText || otherIsText ? +isText - +otherIsText : +one - +other)
    )
  }
  return items
    .map((item, index): [Item, number] => [item, index])
    .sort(([, one], [, other]) => compareTexts(texts[one]!, texts[other]!))
}

function languageOf(element: Element): string | undefined {
  try {
    // Rails apps often print a locale as `pt_BR`.
    return Intl.getCanonicalLocales(element.closest("[lang]")?.getAttribute("lang")?.replace("_", "-"))[0]
  } catch {
    return undefined
  }
}
