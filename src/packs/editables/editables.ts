import { FIELD } from "../../dom/markers.js"
import { mirrorEditor } from "../../fields/kinds/editable.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"

/** A form posts nothing for an editable element, so a hidden input carries its content. */
export class Editables extends Feature {
  static markers = [FIELD]
  static stage = "fields" as const

  static isUsedIn({ scan }: List): boolean {
    return scan.hasMarker(FIELD)
  }

  override start(): void {
    const { list } = this
    list.listen(list.element, "input", ({ target }) => {
      const item = this.#isUsed && list.itemAround(target as Node)
      if (item) list.change(() => mirror(item))
    })
    list.listen(list.element.getRootNode(), "formdata", (event: FormDataEvent) => this.#post(event), true)
  }

  override render({ touched }: Change): void {
    if (this.#isUsed) touched.forEach(mirror)
  }

  get #isUsed(): boolean {
    return this.list.scan.hasMarker(FIELD)
  }

  // A script that writes into an editable element fires no `input`, so the posted data is checked once more.
  #post({ target, formData }: FormDataEvent): void {
    const { list } = this
    if (!list.belongsTo(target)) return
    list.catchUp()
    if (!this.#isUsed) return
    list.change(() => list.items.forEach(mirror))
    for (const { editor, controls } of list.items.flatMap(({ fields }) => [...fields.values()])) {
      for (const { name, value } of editor ? controls : []) {
        if (formData.getAll(name).length === 1) formData.set(name, value)
      }
    }
  }
}

function mirror(item: Item): void {
  for (const [name, field] of item.fields) {
    if (field.editor && field.controls.length === 0) field.add(item.addHiddenInput(item.names.nameFor(name)))
    mirrorEditor(field)
  }
}
