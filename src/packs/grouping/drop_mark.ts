import { type DropTarget, isRightToLeft, isRow } from "./drop_target.js"

const MARK_CLASS = "nested-form-drop-mark"
const STYLE =
  "position:fixed;z-index:100000;pointer-events:none;margin:0;outline:2px solid var(--nested-form-drop-color,#1a73e8)"

/** A line where a dragged item would land, or a frame around the empty list that would take it. */
export class DropMark {
  readonly #element = document.createElement("div")

  constructor(dragged: Element) {
    this.#element.className = MARK_CLASS
    this.#element.style.cssText = STYLE
    this.#element.hidden = true
    // Outside a modal dialog it would be drawn underneath.
    const holder = dragged.closest("dialog") ?? document.body
    holder.append(this.#element)
  }

  show(target: DropTarget | undefined): void {
    const element = this.#element
    element.hidden = !target
    if (!target) return

    const { x, y, width, height } = boxOf(target)
    Object.assign(element.style, { left: "0", top: "0", width: `${width}px`, height: `${height}px` })
    // A transformed dialog moves what is fixed inside it.
    const origin = element.getBoundingClientRect()
    Object.assign(element.style, { left: `${x - origin.x}px`, top: `${y - origin.y}px` })
  }

  remove(): void {
    this.#element.remove()
  }
}

function boxOf({ list, neighbour, isAfter = false }: DropTarget): DOMRect {
  if (!neighbour) return list.element.getBoundingClientRect()

  const { left, right, top, bottom, width, height } = neighbour.element.getBoundingClientRect()
  if (!isRow(list)) return new DOMRect(left, isAfter ? bottom : top, width, 0)
  return new DOMRect(isAfter !== isRightToLeft(list.element) ? right : left, top, 0, height)
}
