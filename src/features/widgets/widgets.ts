import { REMOVED } from "../../dom/markers.js"
import type { Control } from "../../fields/control.js"
import { Feature } from "../feature.js"
import { copyFace } from "./faces.js"
import { hasOneField, hostOf, isBound, isCovered, isWidgetPart } from "./hosts.js"
import { type Enhanced, refreshWidget, tellListeners } from "./refreshing.js"
import { ValueGuard } from "./value_guard.js"

type CopiedDown = CustomEvent<{ index: number; names: string[] }>

/** Has other people's widgets show what we write. */
export class Widgets extends Feature {
  override start(): void {
    const { list } = this
    list.listen(list.element, `${list.kind.identifier}:after-copy-down`, ({ target, detail }: CopiedDown) => {
      if (target !== list.element) return
      const [source, ...later] = list.items.slice(detail.index)
      for (const { fields } of later)
        for (const name of detail.names) copyFace(source!.fields.get(name), fields.get(name))
    })
  }

  override didWrite(control: Control): void {
    const { identifiers } = this.list.page
    if (refreshWidget(control) || isWidgetPart(control, identifiers)) return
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

  /** Takes what Tom Select, flatpickr and Trix drew out of a clone, so that each starts once in it. */
  override cleanClone(elements: HTMLElement[]): void {
    const matching = (selector: string): HTMLElement[] => elements.filter((element) => element.matches(selector))
    for (const drawn of matching(".ts-wrapper,.flatpickr-input[type=hidden]+input:not([name])")) drawn.remove()
    for (const label of matching("label[for$=-ts-control]") as HTMLLabelElement[]) {
      label.htmlFor = label.htmlFor.replace(/-ts-control$/, "")
    }
    for (const control of matching(".tomselected,.flatpickr-input,trix-editor") as Control[]) {
      if (control.type === "hidden") control.type = "text"
      control.classList.remove("tomselected", "ts-hidden-accessible", "flatpickr-input")
      control.removeAttribute("tabindex")
      control.removeAttribute("trix-id")
    }
  }
}

export function takesNewOptions(control: Enhanced): boolean {
  return control.tomselect !== undefined
}

/** A clone of a Trix editor would start, and take over the original's toolbar and input. */
export function keepClonesAsleep(element: Element, asleep: boolean): void {
  for (const editor of element.querySelectorAll("trix-editor")) editor.toggleAttribute("data-trix-internal", asleep)
}
