import { grantIds, withSuffix } from "../../dom/ids.js"
import { REMOVED } from "../../dom/markers.js"
import { findIn } from "../../dom/tree.js"
import type { Control } from "../../fields/control.js"
import { isBound, tellListeners } from "../../fields/widgets/bindings.js"
import { hasOneField, hostOf, isCovered, isWidgetPart } from "../../fields/widgets/hosts.js"
import { ValueGuard } from "../../fields/widgets/value_guard.js"
import { showInWidget, WIDGETS } from "../../fields/widgets/widgets.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../feature.js"

/** Has other people's widgets show what we write. */
export class Widgets extends Feature {
  #heldIds = new Map<string, Element>()

  /** After a change of keys, a control may have an id that another item's widget still holds. It gets a suffix. */
  override render({ rekeyed, arrivals }: Change): void {
    const { element } = this.list
    if (rekeyed.size > 0) this.#heldIds = new Map(WIDGETS.flatMap((widget) => widget.heldIds?.(element) ?? []))
    if (this.#heldIds.size === 0) return

    for (const { nodes } of [...rekeyed, ...arrivals]) {
      const clashing = findIn(nodes, "[id]").filter((control) => (this.#heldIds.get(control.id) ?? control) !== control)
      const claims = clashing.map((control) => ({ element: control, from: control.id, to: withSuffix(control.id) }))
      grantIds(nodes, claims, element.getRootNode())
    }
  }

  override didWrite(control: Control): void {
    this.show(control)
  }

  /** Tells a widget that we know. Any other is restarted, or hears an event. */
  show(control: Control): void {
    const { identifiers } = this.list.page
    if (showInWidget(control) || isWidgetPart(control, identifiers)) return
    const host = hostOf(control, identifiers)
    // In a removed item only `disabled` changes, which a control in sight shows by itself.
    const hasNewValue = !control.closest(`[${REMOVED}]`)
    if (host && !isBound(control) && (isCovered(control) || (hasNewValue && hasOneField(host)))) {
      this.list.page.shared(ValueGuard).guard([control], identifiers, "outdated")
    } else if (hasNewValue && (isBound(control) || isCovered(control))) {
      // Listeners may call back in, so they hear of it once the change has ended.
      queueMicrotask(() => tellListeners(control))
    }
  }

  override cleanClone(clones: HTMLElement[]): void {
    for (const widget of WIDGETS) widget.clean?.(clones)
  }
}
