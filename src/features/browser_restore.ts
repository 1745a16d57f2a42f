import { dropOverrides } from "../dom/overrides.js"
import { Feature } from "./feature.js"

/** Keeps the screen and the post in step when the browser itself restores a form, as it does without Turbo. */
export class BrowserRestore extends Feature {
  override start(): void {
    const { list } = this
    // Firefox carries `disabled` over a reload, where it would pass for the server's. So ours is lifted on the way out.
    list.listen(window, "pagehide", () => dropOverrides(list.scan.roots, "disabled"))
    list.listen(window, "pageshow", ({ persisted }: PageTransitionEvent) => {
      if (!persisted) return
      list.invalidate()
      list.catchUp()
    })
  }
}
