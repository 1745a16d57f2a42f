import { Feature } from "./feature.js"

/** Opens and closes the `<details>` of items. */
export class Folding extends Feature {
  static actions = ["expandAll", "collapseAll"]

  setAll(_isOpen: boolean): void {}
}
