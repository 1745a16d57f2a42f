import { isOverridden } from "../../dom/overrides.js"
import type { Control } from "../../fields/control.js"
import { copyOptions, haveSameOptions, lacksOptionsOf } from "../../fields/options.js"
import { pairControls } from "../../fields/pairing.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { copiedFields } from "../../list/writing/field_copy.js"

/** Gives a copy what scripts have done to its source's fields: switched them on or off, shown them, filled in options. */
export function copySwitches(source: Item, copy: Item, list: List): void {
  for (const [name, field] of copiedFields(source)) {
    const counterpart = copy.fields.get(name)
    for (const [control, original] of counterpart ? pairControls(counterpart, field) : []) {
      if (original) copyControl(original, control, boxesAround(original, source), boxesAround(control, copy), list)
    }
    for (const [index, label] of labelsOf(copy, counterpart?.controls ?? []).entries()) {
      const original = labelsOf(source, field.controls)[index]
      if (original) copyVisibility(original, label)
    }
  }
}

function copyControl(original: Control, control: Control, from: HTMLElement[], to: HTMLElement[], list: List): void {
  for (const [index, box] of to.entries()) {
    if (box.localName !== from[index]?.localName) break
    copyAttributes(from[index], box, ["disabled"])
    copyVisibility(from[index], box)
  }
  copyAttributes(original, control, ["disabled", "readonly", "required"])
  // A widget that has wrapped the control has also hidden it, and may have taken options away.
  const isWrapped = from.length !== to.length
  if (!isWrapped) copyVisibility(original, control)
  const needsOptions = isWrapped ? lacksOptionsOf(control, original) : !haveSameOptions(control, original)
  if (needsOptions) list.features.cleanClone(copyOptions(original, control))
}

/** From the outermost in. */
export function boxesAround(control: Control, { element, nodes }: Item): HTMLElement[] {
  const boxes: HTMLElement[] = []
  for (let box: HTMLElement = control; !nodes.includes(box) && (box = box.parentElement!) !== element;)
    boxes.unshift(box)
  return boxes
}

function labelsOf(item: Item, controls: Control[]): HTMLElement[] {
  const labels = item.remember("labels", () => item.find<HTMLLabelElement>("label[for]"))
  return labels.filter(({ htmlFor }) => controls.some(({ id }) => id === htmlFor))
}

function copyAttributes(from: Element, to: Element, names: string[]): void {
  for (const name of names) if (!isOverridden(from, name)) to.toggleAttribute(name, from.hasAttribute(name))
}

function copyVisibility(from: HTMLElement, to: HTMLElement): void {
  copyAttributes(from, to, ["hidden"])
  if (to.style.display !== from.style.display) to.style.display = from.style.display
  // Any class may be the one that hides. Of a part in sight, only losses are copied: a new class may mark a widget as started.
  const isClassHidden = from.className !== to.className && from.isConnected && getComputedStyle(from).display === "none"
  if (isClassHidden && !to.matches("input[type=hidden]")) to.className = from.className
  else for (const name of [...to.classList]) if (!from.classList.contains(name)) to.classList.remove(name)
}
