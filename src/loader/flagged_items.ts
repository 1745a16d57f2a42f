import type { Control } from "../fields/control.js"
import type { Wait } from "./wait.js"

const UNSET = /^(0|f|false|off|)$/i

/** With no controller to come, hides the items that the server sends flagged, now and after each failed save. */
export function hideFlaggedItems({ identifier, listSelector }: Wait): void {
  const hideAll = (): void => {
    for (const list of document.querySelectorAll(listSelector)) {
      const setting = (name: string): string | null => list.getAttribute(`data-${identifier}-${name}-value`)
      const wrapperClass = setting("wrapper-class")?.trim().replace(/\s+/g, ".")
      const wrapper = setting("wrapper-selector") || `.${wrapperClass || "nested-fields,.nested-form-wrapper"}`
      const flagName = RegExp(`(^|\\W)(${setting("destroy-field") || "_destroy|DELETE"})]?$`)
      for (const item of list.querySelectorAll<HTMLElement>(wrapper)) {
        if (item.closest(listSelector) === list && cameFlagged(item, wrapper, flagName)) conceal(item)
      }
    }
  }
  // A morph shows an item again by taking `hidden` away, and flags one by its value or its tick.
  const attributeFilter = ["hidden", "value", "checked"]
  new MutationObserver(hideAll).observe(document, { subtree: true, childList: true, attributeFilter })
  hideAll()
}

function cameFlagged(item: Element, wrapper: string, flagName: RegExp): boolean {
  const inputs = [...item.querySelectorAll<Control>("input")]
  const flags = inputs.filter((input) => flagName.test(input.name) && input.closest(wrapper) === item)
  // A longer name is the flag of a record that is nested in the item.
  const isOwn = ({ name }: Control): boolean => flags.every((other) => other.name.length >= name.length)
  // A box that the person has ticked stays in sight, so that they can untick it.
  const cameSet = (flag: Control): boolean =>
    flag.type === "checkbox" ? flag.checked && flag.defaultChecked : !UNSET.test(flag.value)
  return flags.filter(isOwn).some(cameSet)
}

function conceal(item: HTMLElement): void {
  item.toggleAttribute("hidden", true)
  item.style.setProperty("display", "none", "important")
  // Out of sight, an invalid field would stop the submit with no message.
  for (const control of item.querySelectorAll<Control>(":invalid:not(fieldset)")) control.disabled = true
}
