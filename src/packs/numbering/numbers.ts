import { LABEL_SUFFIX } from "../../conventions/symfony.js"
import { report } from "../../dom/errors.js"
import { isRecord, parseJSON } from "../../dom/json.js"
import { ATTR, NUMBER, PREFIX, REMOVED, TEXT } from "../../dom/markers.js"
import { updateAttribute, updateText, writeAttribute } from "../../dom/overrides.js"
import { type Control, isCheckable, isFormControl } from "../../fields/control.js"
import { valueOf } from "../../fields/reading.js"
import { setState } from "../../fields/state.js"
import { type Change, eachAffected } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { ItemData } from "../../list/features/hooks.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { fieldNamed } from "../../list/named_fields.js"
import { integer } from "../../list/values.js"
import { fillTokens } from "../../names/text.js"
import { fitsPattern, OWN_COUNT_BY, OWN_COUNT_FROM, type Pattern, patternsIn, summariesIn } from "./patterns.js"

const COUNT_FROM = integer("countFrom", 1)
const COUNT_BY = integer("countBy", 1)

/** On an item: the data it was made with. Patterns are filled again after a restore, so the page keeps it. */
const MADE_WITH = `${PREFIX}made-with`

/** Fills the number markers and the attribute patterns. */
export class Numbers extends Feature implements Service<"numbers"> {
  static values = [COUNT_FROM, COUNT_BY]
  static markers = [NUMBER, ATTR]
  static service = "numbers" as const
  static stage = "numbers" as const

  static isUsedIn(list: List): boolean {
    return showsNumbers(list) || Numbers.values.some((value) => list.settings.given(value) !== undefined)
  }

  static cleanClone(elements: HTMLElement[]): void {
    for (const element of elements) element.removeAttribute(MADE_WITH)
  }

  /** The items whose number must stay as it is in the next render. */
  readonly #held = new Set<Item>()
  /** The index that each item's numbers stand for. */
  readonly #shown = new WeakMap<Item, number>()
  readonly #refused = new WeakSet<Element>()
  /** For each item whose data was updated: what takes it back to the data that it loaded with. */
  #toLoaded = new WeakMap<Item, () => void>()

  isRecounting({ values }: Change): boolean {
    return this.#isUsed && (values.has(COUNT_FROM) || values.has(COUNT_BY))
  }

  hold(item: Item): void {
    this.#held.add(item)
  }

  isOutdated(item: Item, index: number): boolean {
    return (this.#shown.get(item) ?? index) !== index
  }

  /** The item's number, as this element of it counts. */
  shownOn(element: HTMLElement, item: Item): number {
    return this.#numberOn(element, this.#shown.get(item) ?? this.list.indexOf(item))
  }

  tokensIn(item: Item): string[] {
    return patternsIn(this.list, item).flatMap(({ pattern }) => pattern.match(/[^{}]+(?=\})/g) ?? [])
  }

  rememberData(item: Item, data: ItemData): void {
    if (!this.#isUsed) return
    const patterns = patternsIn(this.list, item)
      .map(({ pattern }) => pattern)
      .join()
    const summaries = summariesIn(item)
      .map((element) => element.getAttribute(TEXT))
      .join()
    // A summary reads a field from the field itself.
    const used = Object.entries(data).filter(
      ([name]) => patterns.includes(`{${name}}`) || (summaries.includes(`{${name}}`) && !item.fields.has(name)),
    )
    if (used.length > 0) item.element.setAttribute(MADE_WITH, JSON.stringify(Object.fromEntries(used)))
  }

  copyData(source: Item, copy: Item): void {
    this.rememberData(copy, { ...madeWith(source), id: undefined })
  }

  updateData(item: Item, data: ItemData): void {
    if (!this.#isUsed) return
    const [earlierData, reverse] = [item.element.getAttribute(MADE_WITH), this.#reverserOf(item)]
    this.rememberData(item, { ...madeWith(item), ...data })
    if (item.element.getAttribute(MADE_WITH) === earlierData) return

    if (!this.#toLoaded.has(item)) this.#toLoaded.set(item, reverse)
    this.#noteEdit(item, reverse)
  }

  override didReset(): void {
    for (const item of this.list.all) this.#toLoaded.get(item)?.()
    this.#toLoaded = new WeakMap()
  }

  numberAt(index: number): number {
    return this.value(COUNT_FROM) + index * this.value(COUNT_BY)
  }

  override render(change: Change): void {
    if (!this.#isUsed) return
    const isRecounted = this.isRecounting(change)
    eachAffected(change, this.list.items, isRecounted || change.isFresh, (item, index) => {
      if (!this.#held.has(item)) this.#show(item, index)
      // Its key may have changed all the same.
      else if (!isRecounted) this.#show(item, this.#shown.get(item) ?? index)
    })
    this.#held.clear()
  }

  /** Another item's number was copied into the control, which gets its own back. */
  override didWrite(control: Control): void {
    const pattern = control.getAttribute(`${ATTR}value`)
    if (!pattern || !/\{(number|key)\}/.test(pattern) || control.closest(`[${REMOVED}]`)) return
    const item = this.list.page.owners.around(control)
    const index = item && this.#shown.get(item)
    if (item && index !== undefined && fitsPattern(control.value, pattern)) this.#show(item, index, control)
  }

  get #isUsed(): boolean {
    return showsNumbers(this.list)
  }

  /** The server knew data for its own items that we do not, so this keeps the attributes as they stand. */
  #reverserOf(item: Item): () => void {
    const shown = [{ element: item.element, attribute: MADE_WITH }, ...patternsIn(this.list, item)]
    const earlier = shown.flatMap(({ element, attribute }) =>
      attribute && attribute !== "value" ? { element, attribute, value: element.getAttribute(attribute) } : [],
    )
    return () => {
      for (const { element, attribute, value } of earlier) writeAttribute(element, attribute, value)
      this.list.listOf(item).change((editor) => editor.touch(item))
    }
  }

  #noteEdit(item: Item, reverse: () => void): void {
    const takeBack = (): void => {
      this.#noteEdit(item, this.#reverserOf(item))
      reverse()
    }
    this.list.features.notify("noteEdit", { kind: "other", takeBack })
  }

  /** An element may count in its own way. */
  #numberOn(element: HTMLElement, index: number): number {
    const [from, by] = [COUNT_FROM, COUNT_BY].map((value) => {
      const marker = value === COUNT_FROM ? OWN_COUNT_FROM : OWN_COUNT_BY
      const written = element.getAttribute(marker)?.trim()
      const own = written ? value.parse!(written) : undefined
      if (written && own === undefined)
        this.list.reportOnce(`${marker}="${written}" is ignored. Use ${value.expected}.`, element)
      return own ?? this.value(value)
    })
    return from! + index * by!
  }

  #show(item: Item, index: number, written?: Control): void {
    this.#shown.set(item, index)
    for (const pattern of patternsIn(this.list, item)) {
      const { element, attribute } = pattern
      const number = pattern.countsItself ? this.#numberOn(element, index) : this.numberAt(index)
      let isComplete = true
      const value = fillTokens(pattern.pattern, (token) => {
        const datum = token === "number" ? number : token === "key" ? item.names.key : attribute && datumOf(item, token)
        isComplete &&= datum !== undefined
        return attribute ? (datum ?? "") : datum
      })
      if (!attribute) updateText(element, value)
      // The server knew data for its own items that we do not.
      else if (isComplete || item.isNew || !element.hasAttribute(attribute)) {
        const follows = attribute === "value" && (element === written || showsPattern(pattern))
        this.#setSafely(pattern, attribute, value)
        // A control that was ever written no longer shows its attribute. This is rendering, so it is no edit to undo.
        if (follows && !isCheckable(element as Control)) setState(element as Control, value)
      }
    }
  }

  #setSafely({ element }: Pattern, attribute: string, value: string): void {
    // Browsers skip spaces and control characters in an address's scheme.
    const isScript = /^(on|srcdoc$)/.test(attribute) || /^javascript:/i.test(value.replace(/[^!-~]/g, ""))
    if (!isScript && element.localName !== "script") return updateAttribute(element, attribute, value)
    if (this.#refused.has(element)) return
    this.#refused.add(element)
    report(`${attribute}="${value}" is refused: data must not become script. Use an action.`, element)
  }
}

function showsNumbers({ scan }: List): boolean {
  return scan.hasMarker(NUMBER) || scan.hasMarker(TEXT) || scan.mentions(ATTR) || scan.mentions(LABEL_SUFFIX)
}

// What the person typed stays.
function showsPattern({ element, pattern }: Pattern): boolean {
  const text = String((element as Control).value)
  return isFormControl(element) && text === element.getAttribute("value") && fitsPattern(text, pattern)
}

export function madeWith(item: Item): ItemData {
  const data = parseJSON(item.element.getAttribute(MADE_WITH) ?? "{}")
  return isRecord(data) ? data : {}
}

function datumOf(item: Item, name: string): string | undefined {
  const data = madeWith(item)
  const datum = Object.hasOwn(data, name) ? (data[name] ?? "") : valueOf(fieldNamed(item, name))
  return datum === undefined ? undefined : String(datum)
}
