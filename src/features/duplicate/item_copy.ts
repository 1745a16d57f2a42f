import { isKeyInput, keyInputFor } from "../../conventions/bookkeeping.js"
import { adoptAsDefault, type Control, isFormControl, nameOf, setState, stateOf } from "../../fields/control.js"
import type { Draft } from "../../list/editor.js"
import { copiedFields, missingControls, statesToCopy } from "../../list/field_copy.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { placeAfter } from "../../list/placement.js"
import { rename } from "../../templates/renaming.js"
import { blankMarkupOf, placeholderAt } from "../first_item/blank_markup.js"
import { Prefill } from "../item_data/prefill.js"
import { madeWith, Numbers } from "../numbers/numbers.js"
import { copySwitches } from "./switches.js"
import { buildFromBestTemplate } from "./template_match.js"

/** The sources around a nested source, each with its copy, innermost first. */
export type Lineage = [source: Pick<Item, "names" | "host">, copy: Pick<Item, "names">][]

/** Builds from the template that fits the source, so that widgets start from clean markup, then writes the values. */
export function buildCopy(source: Item, list: List, lineage: Lineage = []): Draft {
  const draft = buildFromBestTemplate(source, list) ?? buildFromOwnMarkup(source, list, lineage)
  const copy = draft.item
  addMissingInputs(source, copy)
  copySwitches(source, copy, list)
  // The template may tick it, and then the copy would take the choice away.
  for (const { isShared, controls } of copy.fields.values())
    if (isShared) controls[0]!.checked = controls[0]!.defaultChecked = false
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

function addMissingInputs(source: Item, copy: Item): void {
  for (const [name, control] of missingControls(source, copy)) {
    const [shown, copyOfShown] = [source, copy].map(({ fields }) => fields.get(name)?.holders.at(-1))
    const ownName = copy.names.nameFor(nameOf(control).endsWith("[]") ? `${name}[]` : name)
    const input = copy.addHiddenInput(source.names.parse(nameOf(control)) ? ownName : nameOf(control))
    // Rails takes a checkbox's last value and ASP.NET its first, so a twin must keep its side.
    if (shown!.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING) copyOfShown?.after(input)
  }
  const [wanted = [], present = []] = [source, copy].map((item) =>
    item.find<Control>("[type=hidden]").filter((input) => isKeyInput(input, item.names)),
  )
  for (const input of wanted) {
    const { name, value } = keyInputFor(input, source.names, copy.names)
    if (!present.some((other) => other.name === name && other.value === value)) copy.addHiddenInput(name).value = value
  }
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
