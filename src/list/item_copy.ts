import { adoptAsDefault, type Control, isFormControl, nameOf, setState, stateOf } from "../fields/control.js"
import { rename } from "../naming/renaming.js"
import { blankMarkupOf } from "./blank_markup.js"
import { copiedFields, missingControls, statesToCopy } from "./field_copy.js"
import type { Item } from "./item.js"
import { madeWith, rememberMadeWith } from "./item_data.js"
import type { List } from "./list.js"
import { build, type Draft, insert } from "./membership.js"
import { placeAfter } from "./placement.js"
import { emptyOut } from "./refill.js"
import { buildFromBestTemplate } from "./template_match.js"
import { placeholderAt } from "./templates.js"

/** The sources around a nested source, each with its copy, innermost first. */
type Lineage = [source: Item, copy: Item][]

/** Builds from the template that fits the source, so that widgets start from clean markup, then writes the values. */
export function buildCopy(source: Item, list: List = source.list, lineage: Lineage = []): Draft {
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
  rememberMadeWith(copy, { ...madeWith(source), id: undefined })
  source.lists.forEach((nested, index) => copyItems(nested, copy.lists[index]!, [[source, copy], ...lineage]))
  return draft
}

function buildFromOwnMarkup(source: Item, list: List, lineage: Lineage): Draft {
  const placeholder = placeholderAt(source)
  const content = blankMarkupOf(source, placeholder)
  for (const [{ names, list }, copy] of lineage) {
    rename([{ nodes: [...content.children], names, key: copy.names.key, slots: list.templates.slots }])
  }
  return build(list, list.templates.compile(content, placeholder))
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
  const placeFirst = emptyOut(to)
  const lastCopyIn = new Map<Node | null, Item>()
  for (const source of from.items) {
    const draft = buildCopy(source, to, lineage)
    const container = source.run[0]!.parentNode
    const previous = lastCopyIn.get(container)
    insert(draft, previous ? placeAfter(previous) : placeFirst(draft.template))
    lastCopyIn.set(container, draft.item)
  }
}
