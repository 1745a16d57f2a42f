import { adoptAsDefault, type Control, isFormControl, nameOf, setState, stateOf } from "../../fields/control.js"
import type { Draft } from "../../list/editor.js"
import { copiedFields, missingControls, statesToCopy } from "../../list/field_copy.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { placeAfter } from "../../list/placement.js"
import { rename } from "../../templates/renaming.js"
import { blankMarkupOf, placeholderAt } from "../first_item_template.js"
import { Prefill } from "../item_data/prefill.js"
import { madeWith, Numbers } from "../numbers/numbers.js"
import { buildFromBestTemplate } from "./template_match.js"

/** The sources around a nested source, each with its copy, innermost first. */
type Lineage = [source: Item, copy: Item][]

/** Builds from the template that fits the source, so that widgets start from clean markup, then writes the values. */
export function buildCopy(source: Item, list: List, lineage: Lineage = []): Draft {
  const draft = buildFromBestTemplate(source, list) ?? buildFromOwnMarkup(source, list, lineage)
  const copy = draft.item
  for (const [name, control] of missingControls(source, copy)) {
    const ownName = copy.names.nameFor(nameOf(control).endsWith("[]") ? `${name}[]` : name)
    copy.addHiddenInput(source.names.parse(nameOf(control)) ? ownName : nameOf(control))
  }
  for (const [name] of copiedFields(source)) {
    for (const [control, state] of statesToCopy(name, source, copy)) {
      setState(control, state)
      adoptAsDefault(control)
    }
  }
  copyUnnamedControls(source, copy)
  list.features.get(Numbers).rememberData(copy, { ...madeWith(source), id: undefined })
  const targets = list.listsIn(copy)
  list.listsIn(source).forEach((nested, index) => copyItems(nested, targets[index]!, [[source, copy], ...lineage]))
  return draft
}

function buildFromOwnMarkup(source: Item, list: List, lineage: Lineage): Draft {
  const placeholder = placeholderAt(list.listOf(source))
  const content = blankMarkupOf(list.listOf(source), source, placeholder)
  for (const [{ names, host }, copy] of lineage) {
    rename([{ nodes: [...content.children], names, key: copy.names.key, slots: host.templates.slots }])
  }
  return list.build(list.templates.compile(content, placeholder))
}

// They post nothing, but they are on screen. If the counts differ, a widget drew some, and will draw them again.
function copyUnnamedControls(source: Item, copy: Item): void {
  const [from = [], to = []] = [source, copy].map((item) => item.find<Control>(":not([name])").filter(isFormControl))
  if (from.length !== to.length) return
  for (const [index, control] of to.entries()) {
    if (control.type === from[index]!.type) setState(control, stateOf(from[index]!))
  }
}

function copyItems(from: List, to: List, lineage: Lineage): void {
  const placeFirst = to.features.get(Prefill).emptyOut()
  const lastCopyIn = new Map<Node | null, Item>()
  to.change((editor) => {
    for (const source of from.items) {
      const draft = buildCopy(source, to, lineage)
      const container = source.run[0]!.parentNode
      const previous = lastCopyIn.get(container)
      editor.insert(draft, previous ? placeAfter(previous) : placeFirst(draft.template))
      lastCopyIn.set(container, draft.item)
    }
  })
}
