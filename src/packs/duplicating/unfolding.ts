import { isInSight } from "../../fields/access.js"
import type { Control } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { boxesAround } from "./switches.js"

/**
 * Shows each field of a copy that a script has unfolded in the source by adding a class. Only the page can tell which
 * class that is, so the copy must be in it. No other class is copied, as one may mark a widget as started.
 */
export function unfoldLike(source: Item, copy: Item, list: List): void {
  for (const [name, field] of copy.fields) {
    const original = source.fields.get(name)
    const gains = original ? gainedClasses(original.holder, source, field.holder, copy) : []
    if (gains.length === 0 || isUnfolded(field, copy) || !isUnfolded(original!, source)) continue

    for (const [box, className] of gains) box.classList.add(className)
    const isCured = isUnfolded(field, copy)
    for (const [box, className] of gains) {
      box.classList.remove(className)
      if (isCured && !isUnfolded(field, copy)) box.classList.add(className)
    }
  }
  const copiedLists = list.listsIn(copy)
  for (const [at, { items }] of list.listsIn(source).entries()) {
    const nested = copiedLists[at]
    items.forEach((child, index) => nested?.items[index] && unfoldLike(child, nested.items[index], nested))
  }
}

/** The classes that the source's control, or a box around it, has and its counterpart lacks. */
function gainedClasses(original: Control, source: Item, control: Control, copy: Item): [HTMLElement, string][] {
  const from = [source.element, ...boxesAround(original, source), original]
  return [copy.element, ...boxesAround(control, copy), control].flatMap((box, index) => {
    const classes = from[index]?.localName === box.localName ? [...from[index].classList] : []
    return classes.filter((name) => !box.classList.contains(name)).map((name): [HTMLElement, string] => [box, name])
  })
}

// A panel may also be folded to no height.
function isUnfolded(field: Field, item: Item): boolean {
  const isFlat = (box: HTMLElement): boolean => box.offsetHeight === 0 && getComputedStyle(box).overflowY !== "visible"
  return isInSight(field) && !boxesAround(field.holder, item).some(isFlat)
}
