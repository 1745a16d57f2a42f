import { Tally } from "../../base/tally.js"
import { warn } from "../../dom/errors.js"
import { Feature } from "../../list/features/feature.js"

/** Warns of an `empty` target that a class keeps out of sight. */
export class EmptyTargets extends Feature {
  static isUsedIn = Tally.isUsedIn

  override didRender(): void {
    const { list } = this
    if (list.items.length > 0) return
    for (const target of list.scan.targets("empty").filter(isHiddenByClass)) {
      const problem = `The empty target never shows, as class="${target.className}" hides it. Use the hidden attribute instead.`
      list.reportOnce(problem, target, warn)
    }
  }
}

function isHiddenByClass(target: HTMLElement): boolean {
  // With a variant such as `md:block`, it is meant to show only at times.
  const hasHidingClass = /hidden|hide|none/.test(target.className) && !target.className.includes(":")
  return hasHidingClass && getComputedStyle(target).display === "none"
}
