import { hide, show, updateText } from "../dom/overrides.js"
import { Feature } from "../list/features/feature.js"
import type { List } from "../list/list.js"

/** Fills the `count` targets, and shows the `empty` ones only when there are no items. */
export class Tally extends Feature {
  static targets = ["count", "empty"]

  static isUsedIn({ scan }: List): boolean {
    return scan.hasTargets(Tally.targets)
  }

  override render(): void {
    const { scan, items } = this.list
    for (const target of scan.targets("count")) updateText(target, String(items.length))
    for (const target of scan.targets("empty")) {
      if (items.length > 0) hide(target)
      else show(target)
    }
  }
}
