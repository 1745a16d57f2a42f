import { Announcer } from "../../base/accessibility/announcer.js"
import { Misuse } from "../../dom/errors.js"
import { remember } from "../../dom/remember.js"
import { choicesOf, isFreeText, shownTextOf, valueOf } from "../../fields/reading.js"
import { languageOf, type NumberReader, numberReader } from "../../fields/typed_numbers.js"
import type { ActionParams } from "../../list/features/action_params.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import { arrange } from "../../list/writing/arranging.js"
import { Moves, type SortEvents } from "../ordering/moves.js"

const SORTED = message("sorted", "Items sorted.")

interface SortKey {
  text: string
  /** NaN for text that is no number. */
  number: number
}

/** Orders the items by one of their fields. */
export class Sort extends Feature<SortEvents, "sort"> {
  static actions = ["sort"]
  static messages = [SORTED]

  sort(params: ActionParams): void {
    const { list } = this
    const by = params.get("by") ?? list.positionName
    const direction = params.get("direction") ?? "asc"
    if (!/^(a|de)sc$/.test(direction))
      throw new Misuse(`The direction param "${direction}" is unknown. Use asc or desc.`)
    const using = params.get("using") ?? "value"
    if (!/^(value|label)$/.test(using)) throw new Misuse(`The using param "${using}" is unknown. Use value or label.`)
    const earlier = [...list.items]
    if (earlier.length > 0 && !earlier.some(({ fields }) => fields.has(by))) {
      throw new Misuse(
        `No item has a field "${by}" to sort by. Put the last part of a field's name, such as price, in the by param.`,
      )
    }

    const order = sorted(earlier, by, using === "label", direction === "asc" ? 1 : -1)
    const moves = order
      .map(([item, oldIndex], newIndex) => ({ item, oldIndex, newIndex }))
      .filter(({ oldIndex, newIndex }) => oldIndex !== newIndex)
    const ends = list.features.service("group")?.ends
    for (const { item, oldIndex } of moves) {
      if (!this.emit("before-sort", { item: item.element, oldIndex, ...ends }, item, oldIndex)) return
    }
    const isUntouched =
      earlier.length === list.items.length && earlier.every((item, index) => item === list.items[index])
    if (moves.length === 0 || !isUntouched) return

    const items = order.map(([item]) => item)
    this.feature(Moves).reorder((editor) => arrange(editor, list, items))
    this.feature(Announcer).announce(SORTED)
    for (const { item, ...indexes } of moves) {
      this.emit("after-sort", { item: item.element, ...indexes, ...ends }, item, indexes.newIndex)
    }
    this.emitChange("sort")
  }
}

/** Stable. Numbers come before text, and blanks last in both directions. */
function sorted(items: Item[], by: string, usesLabels: boolean, sign: number): [Item, number][] {
  const fields = items.map((item) => item.fields.get(by))
  const first = fields.find(Boolean)?.holders[0]
  const { compare } = new Intl.Collator(first && languageOf(first), { numeric: true })
  const readers = new Map<string | undefined, NumberReader>()
  const keys = fields.map((field) => {
    const value = valueOf(field) ?? ""
    // A prompt such as "Choose…" is blank.
    const isReadAsShown = field && value !== "" && (choicesOf(field) ? usesLabels : isFreeText(field))
    const text = (isReadAsShown ? shownTextOf(field) : String(value)).trim()
    if (!isReadAsShown) return { text, number: +text }
    const language = languageOf(field.holder)
    // Servers print "1.5" into a text input in any language.
    return { text, number: remember(readers, language, () => numberReader(language))(text) ?? +text }
  })
  const compareKeys = (one: SortKey, other: SortKey): number => {
    if (one.text === "" || other.text === "") return Number(one.text === "") - Number(other.text === "")
    const [isText, otherIsText] = [isNaN(one.number), isNaN(other.number)]
    if (isText !== otherIsText) return isText ? sign : -sign
    return sign * (isText ? compare(one.text, other.text) : one.number - other.number)
  }
  return items
    .map((item, index): [Item, number] => [item, index])
    .sort(([, one], [, other]) => compareKeys(keys[one]!, keys[other]!))
}
