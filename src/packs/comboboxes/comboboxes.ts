import { addWidgets } from "../../fields/widgets/widgets.js"
import { Feature } from "../../list/features/feature.js"
import { hotwireChips, hotwireCombobox } from "./hotwire_combobox.js"

export class Comboboxes extends Feature {
  static stage = "names" as const

  override start(): void {
    addWidgets(hotwireCombobox, hotwireChips)
  }
}
