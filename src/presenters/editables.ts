import type { Item } from "../list/item.js"

/** A form posts nothing for an editable element, so a hidden input carries its content. */
export function mirrorEditables(item: Item): void {
  for (const [name, field] of item.fields) {
    if (field.editor && field.controls.length === 0) field.add(item.addHiddenInput(item.names.nameFor(name)))
    field.mirror()
  }
}

/** A script that writes into an editable element fires no `input`, so the posted data is checked once more. */
export function postEditables(item: Item, data: FormData): void {
  mirrorEditables(item)
  for (const { editor, controls } of item.fields.values()) {
    for (const { name, value } of editor ? controls : []) if (data.getAll(name).length === 1) data.set(name, value)
  }
}
