import { NUMBER } from "../../dom/markers.js"
import { findIn } from "../../dom/tree.js"
import type { List } from "../../list/list.js"

const PARAMS = ["confirm", "url", "method", "data", "by", "direction", "using", "fields"]

export function checkValueSuffixes(list: List): void {
  const { element, kind } = list
  for (const name of element.getAttributeNames()) {
    const written = name.replace(/-param$/, "")
    const right = `${written}-value`
    if (![...kind.values.values()].includes(right)) continue
    // A numbered element has counting markers of the same names.
    if (written.includes("-count-") && element.hasAttribute(NUMBER)) continue
    reportRenaming(list, element, [written, `${written}-param`], right)
  }
}

export function checkParamSuffixes(list: List): void {
  const { kind, page, scan, templates, all } = list
  const selector = kind.wiring.controlSelector()
  const controls = [
    ...scan.outerControls().filter((control) => control.matches(selector)),
    ...findIn(all[0] ? [all[0].element] : [], selector),
    ...templates.all.flatMap((template) => template.find(selector)),
  ]
  const prefix = `data-${kind.identifier}-`
  for (const control of controls.filter((each) => each.getAttributeNames().some((name) => name.startsWith(prefix)))) {
    for (const name of PARAMS) {
      const written = prefix + name
      // On a list, the value may be a subclass's.
      const slips = control.hasAttribute(page.identifiers.schema.controllerAttribute)
        ? [written]
        : [written, `${written}-value`]
      reportRenaming(list, control, slips, `${written}-param`)
    }
  }
}

function reportRenaming(list: List, element: Element, slips: string[], right: string): void {
  const written = slips.find((name) => element.hasAttribute(name))
  if (written && !element.hasAttribute(right)) list.reportOnce(`${written} is ignored. Rename it to ${right}.`, element)
}
