import { Misuse } from "../../dom/errors.js"
import { valueOf } from "../../fields/reading.js"
import type { ActionParams } from "../../list/action_params.js"
import type { Item } from "../../list/item.js"
import { Announcer } from "../accessibility/announcer.js"
import { Feature, message } from "../feature.js"
import { Moves, type SortEvents } from "./moves.js"
import { arrange } from "./arranging.js"
import { Positions } from "./positions.js"

const SORTED = message("sorted", "Items sorted.")

/** Orders the items by one of their fields. */
export class Sort extends Feature<SortEvents, "sort"> {
  static actions = ["sort"]
  static messages = [SORTED]

  sort(params: ActionParams): void {
    const { list } = this
    const by = params.get("by") ?? this.feature(Positions).fieldName
    const direction = params.get("direction") ?? "asc"
    if (!/^(a|de)sc$/.test(direction))
      throw new Misuse(`The direction param "${direction}" is unknown. Use asc or desc.`)
    const earlier = [...list.items]
    if (earlier.length > 0 && !earlier.some(({ fields }) => fields.has(by))) {
      throw new Misuse(`No item has a field "${by}" to sort by. Put a field's short name in the by param.`)
    }

    const order = sorted(earlier, by, direction === "asc" ? 1 : -1, languageOf(list.element))
    const moves = order
      .map(([item, oldIndex], newIndex) => ({ item, oldIndex, newIndex }))
      .filter(({ oldIndex, newIndex }) => oldIndex !== newIndex)
    for (const { item, oldIndex } of moves) {
      if (!this.emit("before-sort", { item: item.element, oldIndex }, item, oldIndex)) return
    }
    const isUntouched =
      earlier.length === list.items.length && earlier.every((item, index) => item === list.items[index])
    if (moves.length === 0 || !isUntouched) return

    this.feature(Moves).reorder((editor) =>
      arrange(
        editor,
        earlier,
        order.map(([item]) => item),
      ),
    )
    this.feature(Announcer).announce(SORTED)
    for (const { item, ...indexes } of moves) {
      this.emit("after-sort", { item: item.element, ...indexes }, item, indexes.newIndex)
    }
    this.emitChange("sort")
  }
}

/** Stable. Numbers come before text, and blanks last in both directions. */
function sorted(items: Item[], by: string, sign: number, language: string | undefined): [Item, number][] {
  const { compare } = new Intl.Collator(language, { numeric: true })
  const texts = items.map(({ fields }) => String(valueOf(fields.get(by)) ?? "").trim())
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
