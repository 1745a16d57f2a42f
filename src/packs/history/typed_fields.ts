import { remember } from "../../dom/remember.js"
import type { Control } from "../../fields/control.js"
import type { Direction } from "./timeline.js"

/** The fields in which a browser keeps a history of its own. */
const TAKES_TYPING =
  "textarea,[contenteditable],input:not([type=checkbox],[type=radio],[type=file],[type=range],[type=color],[type*=date],[type=time],[type=month],[type=week])"

/** Tells where the browser, or an editor, has typing of its own to undo or redo. No page can ask it. */
export class TypedFields {
  /** What each field held before the person began to edit it. */
  readonly #textsBefore = new WeakMap<Element, string>()
  /** The field in which the browser has last undone typing, and what it held before that. */
  #undone: { field: Element; text: string } | undefined
  /** The field in which the browser was last left the keys, until it shows that it had something to undo. */
  #unanswered: { field: Element; text: string } | undefined

  browserCan(direction: Direction, field: HTMLElement): boolean {
    if (!field.matches(TAKES_TYPING)) return false
    const text = textOf(field)
    const wasUnanswered = this.#unanswered?.field === field && this.#unanswered.text === text
    this.#unanswered = undefined
    if (direction === "redo") return this.#undone?.field === field && this.#undone.text !== text

    // A widget may have written the text, and a browser forgets the typing in a field that has left the page.
    if (wasUnanswered) this.#textsBefore.set(field, text)
    const hasTyping = text !== (this.#textsBefore.get(field) ?? text)
    if (hasTyping && this.#undone?.field !== field) this.#undone = { field, text }
    if (hasTyping) this.#unanswered = { field, text }
    return hasTyping
  }

  willEdit(field: HTMLElement): void {
    this.#unanswered = undefined
    if (field.matches(TAKES_TYPING)) remember(this.#textsBefore, field, () => textOf(field))
  }

  didEdit(inputType: string | undefined): void {
    if (inputType && !inputType.startsWith("history")) this.endRedoing()
  }

  endRedoing(): void {
    this.#undone = undefined
  }

  /** A script has written the field, which ends the browser's history of it. */
  forget(field: Element): void {
    this.#textsBefore.delete(field)
  }
}

function textOf(field: HTMLElement): string {
  return field.isContentEditable ? field.innerHTML : (field as Control).value
}
