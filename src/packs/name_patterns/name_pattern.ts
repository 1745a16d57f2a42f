import { makeIdsUnique } from "../../dom/ids.js"
import { findIn } from "../../dom/tree.js"
import { type Control, isCheckbox, isHidden, isNamedControl, isRadio, nameOf } from "../../fields/control.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { List } from "../../list/list.js"
import { reshaping, textKind } from "../../list/values.js"
import { ItemNames } from "../../names/item_names.js"
import { NameFormat } from "../../names/name_format.js"
import type { Naming } from "../../templates/template.js"

const pattern = textKind("a pattern with {index} and {name}", /\{index\}.*\{name\}|\{name\}.*\{index\}/)

const NAME_PATTERN = reshaping(pattern("namePattern", ""))

/** Makes full names of bare ones, in templates and in the items that the server rendered. */
export class NamePattern extends Feature implements Service<"namePattern"> {
  static values = [NAME_PATTERN]
  static service = "namePattern" as const
  static stage = "names" as const

  static isUsedIn({ settings }: List): boolean {
    return settings.get(NAME_PATTERN) !== ""
  }

  get naming(): Naming | undefined {
    const format = this.#format
    const { identifiers } = this.list.page
    return (
      format && {
        format,
        qualify({ children }, placeholder) {
          const isBare = (control: Control): boolean =>
            isNamedControl(control) &&
            !nameOf(control).includes(placeholder) &&
            !identifiers.listAround(control) &&
            // A radio whose value is the key belongs to a group that spans the items.
            !(isRadio(control) && control.value.includes(placeholder))
          qualifyNames(findIn<Control>(children, "[name]").filter(isBare), [...children], format, placeholder)
        },
      }
    )
  }

  override render({ isRescan, touched }: Change): void {
    const { list } = this
    const format = isRescan && this.#format
    if (!format) return
    for (const item of [...touched].filter(({ names }) => !names.format?.keyed)) {
      const key = list.page.keys.next()
      qualifyNames(item.find<Control>("[name]").filter(isNamedControl), item.nodes, format, key)
      makeIdsUnique(item.nodes, list.element.getRootNode())
      item.names = new ItemNames([format], key)
      item.forget()
      for (const nested of list.listsIn(item)) nested.invalidate()
    }
  }

  // A nested list's pattern either has an `{index}` for each level, or is relative to the parent's prefix.
  get #format(): NameFormat | undefined {
    const { list } = this
    if (!this.value(NAME_PATTERN)) return
    const parts = this.value(NAME_PATTERN).split("{index}")
    for (let item = list.parent; item && parts.length > 2; item = list.listOf(item).parent) {
      parts.splice(-3, 2, parts.at(-3) + item.names.key + parts.at(-2))
    }
    const pattern = parts.join("{index}")
    const outer = list.parent?.names
    return new NameFormat(outer && !outer.parse(pattern) ? outer.nameFor(pattern) : pattern)
  }
}

/** Turns bare names into full ones, gives their controls ids, and points `<label for="SHORT_NAME">` at them. */
function qualifyNames(controls: Control[], nodes: Node[], format: NameFormat, key: string): void {
  const labels = findIn<HTMLLabelElement>(nodes, "label[for]")
  for (const control of controls) {
    const bareName = control.getAttribute("name")!
    const name = format.nameFor(key, bareName)
    control.setAttribute("name", name)
    if (isRadio(control)) control.checked = control.hasAttribute("checked")
    // A label belongs to the checkbox, not to the hidden twin in front of it.
    if (isHidden(control)) continue

    const isChoice = isRadio(control) || (isCheckbox(control) && bareName.endsWith("[]"))
    control.id ||= `${name}${isChoice ? `_${control.value}` : ""}`.replace(/[^\w-]+/g, "_").replace(/(?<!_)_$/, "")
    for (const label of labels) {
      if (label.htmlFor === bareName.replace(/\[\]$/, "")) label.htmlFor = control.id
    }
  }
}
