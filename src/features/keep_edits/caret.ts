import type { Control } from "../../fields/control.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"

const FOCUSABLE = "input,select,textarea,button,a,summary,[tabindex],[contenteditable]"

/** Where the focus is in an item, told without its elements. */
export interface Caret {
  /** The way down to a nested item: at each level, the index of the list and of the item in it. */
  path: [list: number, item: number][]
  /** The short name of the field, if it is in one. */
  name: string | undefined
  /** Among that field's elements, or else among all that can take the focus. */
  index: number
  selection: Parameters<Control["setSelectionRange"]>
  id: string
}

export function caretIn(list: List, item: Item): Caret | undefined {
  const focused = document.activeElement as Control
  if (!item.nodes.some((node) => node.contains(focused))) return
  for (const [at, nested] of list.listsIn(item).entries()) {
    const child = nested.itemAround(focused)
    const caret = child && caretIn(nested, child)
    if (caret) return { ...caret, path: [[at, nested.indexOf(child)], ...caret.path] }
  }
  const name = [...item.fields].find(([, { elements }]) => elements.includes(focused))?.[0]
  const { selectionStart = null, selectionEnd, selectionDirection, id } = focused
  const selection: Caret["selection"] = [selectionStart, selectionEnd, selectionDirection ?? undefined]
  return { path: [], name, index: candidatesIn(item, name).indexOf(focused), selection, id }
}

/** Without an item the record is gone, and the focus must not stay in the field that another record has taken over. */
export function restoreCaret(list: List, item: Item | undefined, caret: Caret): void {
  const target = item && locate(list, item, caret)
  const apply = (): void => {
    const focused = document.activeElement as HTMLElement | null
    if (!target && list.element.contains(focused)) focused!.blur()
    target?.focus({ preventScroll: true })
    if (caret.selection[0] !== null && typeof target?.selectionStart === "number")
      target.setSelectionRange(...caret.selection)
  }
  apply()
  // A frame after a stream, Turbo focuses whatever now has the id that had the focus.
  const usurper = document.getElementById(caret.id)
  if (!usurper || usurper === target) return
  usurper.addEventListener("focus", apply)
  requestAnimationFrame(() => requestAnimationFrame(() => usurper.removeEventListener("focus", apply)))
}

function locate(list: List, item: Item, caret: Caret): Control | undefined {
  const [step, ...path] = caret.path
  if (!step) return candidatesIn(item, caret.name)[caret.index]
  const nested = list.listsIn(item)[step[0]]
  const child = nested?.items[step[1]]
  return child && locate(nested, child, { ...caret, path })
}

function candidatesIn(item: Item, name: string | undefined): Control[] {
  return name ? (item.fields.get(name)?.elements ?? []) : item.find<Control>(FOCUSABLE)
}
