import { offerOf } from "../../base/missing_packs/needs.js"
import { COMBOBOX_TARGET, REMOVED } from "../../dom/markers.js"
import type { Control } from "../../fields/control.js"
import { isBound, tellListeners } from "../../fields/widgets/bindings.js"
import { hasOneField, hostOf, isCovered, isWidgetPart } from "../../fields/widgets/hosts.js"
import { ValueGuard } from "../../fields/widgets/value_guard.js"
import { showInWidget, widgetOf, WIDGETS } from "../../fields/widgets/widgets.js"
import { Feature } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"

/** Has other people's widgets show what we write. */
export class Widgets extends Feature implements Service<"widgets"> {
  static service = "widgets" as const
  static stage = "widgets" as const

  static cleanClone(clones: HTMLElement[]): void {
    for (const widget of WIDGETS) widget.clean?.(clones)
  }

  holdsId(element: Element): boolean {
    return WIDGETS.some((widget) => widget.holdsId?.(element))
  }

  // `Base` writes no values, so a combobox needs its pack only beside this one.
  override didLoad(): void {
    const { list } = this
    const lacksPack = offerOf(list, "comboboxes") && list.scan.hasMarker(COMBOBOX_TARGET)
    if (lacksPack) list.features.service("missingPacks")?.report("comboboxes", "hotwire_combobox")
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
      widgetOf(control)?.willRestart?.(control)
      this.list.page.shared(ValueGuard).guard([control], identifiers, "outdated")
    } else if (hasNewValue && (isBound(control) || isCovered(control))) {
      // Listeners may call back in, so they hear of it once the change has ended.
      queueMicrotask(() => tellListeners(control))
    }
  }
}
