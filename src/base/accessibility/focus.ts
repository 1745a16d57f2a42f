import { overrideAttribute } from "../../dom/overrides.js"
import { findIn } from "../../dom/tree.js"
import { Feature, type Message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import { selector } from "../../list/values.js"
import { A11Y, Announcer } from "./announcer.js"
import { numberAt } from "./messages.js"

const FOCUS = selector("focus", "")
const FIELDS =
  ":is(input:not([type=hidden]),select,textarea,[contenteditable]):not([readonly],[tabindex='-1'],[type=button])"

/** Puts the focus where the person will go on after an action. */
export class Focus extends Feature {
  static values = [FOCUS]

  /** Moves into an item that has come in, if asked to, and says that it has come. */
  afterInsert(item: Item, message: Message, takesFocus: boolean): void {
    const { list } = this
    if (!this.value(A11Y)) return
    const selectors = takesFocus
      ? [this.value(FOCUS), FIELDS, "summary,input,button,a[href],[tabindex]"].filter(Boolean)
      : []
    const candidates = selectors.flatMap((selector) => findIn(item.nodes, selector))
    if (takesFocus) focusFirst(candidates, item.element)
    this.feature(Announcer).announce(message, { number: numberAt(list, list.indexOf(item)) })
  }

  /** The index is the one that the removed item had. */
  afterRemoval(index: number): void {
    if (!this.value(A11Y)) return
    const { scan, items, element } = this.list
    const neighbours = [items[index], items[index - 1]].flatMap((item) =>
      item ? [...scan.controls("remove", item.nodes), ...item.flags.filter(({ type }) => type === "checkbox")] : [],
    )
    focusFirst([...neighbours, ...scan.outerControls("add")], element)
  }
}

// Only the browser knows for sure what can take focus, so each is tried.
function focusFirst(candidates: HTMLElement[], lastResort: HTMLElement): void {
  for (const candidate of candidates) {
    if (candidate.matches("[aria-disabled=true]")) continue
    candidate.focus()
    if (candidate.contains(document.activeElement)) return
  }
  overrideAttribute(lastResort, "tabindex", "-1")
  lastResort.focus()
}
