import { report } from "../../dom/errors.js"
import { isRecord, parseJSON } from "../../dom/json.js"
import { ATTR, NUMBER, PREFIX, REMOVED } from "../../dom/markers.js"
import { updateAttribute, updateText } from "../../dom/overrides.js"
import { type Control, isCheckable, isFormControl, setState } from "../../fields/control.js"
import { valueOf } from "../../fields/reading.js"
import type { Change } from "../../list/change.js"
import type { ItemData } from "../../list/hooks.js"
import type { Item } from "../../list/item.js"
import { integer } from "../../list/values.js"
import { fillTokens } from "../../names/text.js"
import { LABEL_SUFFIX } from "../../templates/label_placeholder.js"
import { Feature } from "../feature.js"
import { fitsPattern, type Pattern, patternsIn } from "./patterns.js"

export const COUNT_FROM = integer("countFrom", 1)
export const COUNT_BY = integer("countBy", 1)

/** On an item: the data it was made with. Patterns are filled again after a restore, so the page keeps it. */
const MADE_WITH = `${PREFIX}made-with`

/** Fills the number markers and the attribute patterns. */
export class Numbers extends Feature {
  static values = [COUNT_FROM, COUNT_BY]

  /** The items whose number must stay as it is in the next render. */
  readonly held = new Set<Item>()
  readonly #shown = new WeakMap<Item, number>()
  readonly #refused = new WeakSet<Element>()

  get isUsed(): boolean {
    return [NUMBER, ATTR, LABEL_SUFFIX].some((marker) => this.list.scan.hasMarker(marker))
  }

  /** Whether the item shows a number that is not the one for this index. */
  isOutdated(item: Item, index: number): boolean {
    return (this.#shown.get(item) ?? this.numberAt(index)) !== this.numberAt(index)
  }

  rememberData(item: Item, data: ItemData): void {
    if (!this.isUsed) return
    const patterns = patternsIn(item)
      .map(({ pattern }) => pattern)
      .join()
    const used = Object.entries(data).filter(([name]) => patterns.includes(`{${name}}`))
    if (used.length > 0) item.element.setAttribute(MADE_WITH, JSON.stringify(Object.fromEntries(used)))
  }

  override numberAt(index: number): number {
    return this.value(COUNT_FROM) + index * this.value(COUNT_BY)
  }

  override render(change: Change): void {
    if (!this.isUsed) return
    change.eachAffected(this.list.items, change.concerns(COUNT_FROM, COUNT_BY), (item, index) =>
      this.#show(item, (this.held.has(item) ? this.#shown.get(item) : undefined) ?? this.numberAt(index)),
    )
    this.held.clear()
  }

  /** Another item's number was copied into the control, which gets its own back. */
  override didWrite(control: Control): void {
    const pattern = control.getAttribute(`${ATTR}value`)
    if (!pattern || !/\{(number|key)\}/.test(pattern) || control.closest(`[${REMOVED}]`)) return
    const item = this.list.page.owners.around(control)
    const number = item && this.#shown.get(item)
    if (item && number !== undefined && fitsPattern(control.value, pattern)) this.#show(item, number, control)
  }

  override cleanClone(elements: HTMLElement[]): void {
    for (const element of elements) element.removeAttribute(MADE_WITH)
  }

  #show(item: Item, number: number, written?: Control): void {
    this.#shown.set(item, number)
    for (const pattern of patternsIn(item)) {
      const { element, attribute } = pattern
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
        // A control that was ever written no longer shows its attribute.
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
  const datum = Object.hasOwn(data, name) ? (data[name] ?? "") : valueOf(item.fields.get(name))
  return datum === undefined ? undefined : String(datum)
}
