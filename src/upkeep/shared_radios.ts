import { PREFIX } from "../dom/markers.js"
import { findIn } from "../dom/tree.js"
import type { Control } from "../fields/control.js"
import type { Change } from "../list/change.js"
import { Feature } from "../list/features/feature.js"
import type { Item } from "../list/item.js"

/** On the radio of a removed item that was its group's choice. */
const WAS_CHOSEN = `${PREFIX}was-chosen`

/** In a radio group that spans the items, a removed item is not the choice: it would satisfy `required` unseen. */
export class SharedRadios extends Feature {
  override didRemove(item: Item): void {
    if (findIn(item.nodes, "[type=radio]").length === 0) return
    for (const { isShared, controls } of item.fields.values()) {
      if (!isShared || !controls[0]!.checked) continue
      controls[0]!.checked = false
      controls[0]!.setAttribute(WAS_CHOSEN, "")
    }
  }

  override render({ touched, returned }: Change): void {
    for (const item of touched) if (item.isFlagged) this.didRemove(item)
    for (const item of returned) {
      for (const radio of findIn<Control>(item.nodes, `[${WAS_CHOSEN}]`)) {
        if (this.list.page.owners.around(radio) !== item) continue
        radio.removeAttribute(WAS_CHOSEN)
        // The person may have chosen another since.
        const group = [...document.getElementsByName(radio.name)] as Control[]
        radio.checked = !group.some(({ checked, form }) => checked && form === radio.form)
      }
    }
  }
}
