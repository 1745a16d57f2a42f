import { isKeyInput, keyInputFor } from "../../conventions/bookkeeping.js"
import { type Control, isFormControl, nameOf } from "../../fields/control.js"
import { stateOf, type States } from "../../fields/state.js"
import type { Item } from "../../list/item.js"
import { isDrawnByField } from "../../list/item_fields.js"
import type { List } from "../../list/list.js"
import { isEmpty, isIdle } from "../../list/reading/blank_items.js"
import { twinOf } from "../../list/reading/twins.js"
import { blankMarkupOf, placeholderAt } from "../../list/writing/blank_markup.js"
import type { Draft } from "../../list/writing/editor.js"
import { emptyOut } from "../../list/writing/emptying.js"
import { copiedFields, missingControls, statesToCopy } from "../../list/writing/field_copy.js"
import { type Lineage, renameAlong } from "../../list/writing/lineage.js"
import { placeAfter } from "../../list/writing/placement.js"
import type { Template } from "../../templates/template.js"
import { copyMarkedContent } from "./marked_content.js"
import { copySwitches } from "./switches.js"
import { buildFromBestTemplate } from "./template_match.js"

/** Builds from the template that fits the source, so that widgets start from clean markup, then writes the values. */
export function buildCopy(source: Item, list: List, lineage: Lineage = []): Draft {
  const build = (template: Template): Draft => {
    const draft = list.build(template)
    copyMarkedContent(source, draft.item, list, lineage)
    return draft
  }
  const draft = buildFromBestTemplate(source, list, build) ?? build(templateFromOwnMarkup(source, list, lineage))
  const copy = draft.item
  addMissingInputs(source, copy)
  copySwitches(source, copy, list)
  list.change((editor) => {
    // The template may tick it, and then the copy would take the choice away.
    for (const { isShared, holder } of copy.fields.values()) if (isShared) editor.write(copy, [[holder, false]])
    for (const name of namesToCopy(source, list)) editor.write(copy, statesToCopy(name, source, copy))
    editor.write(copy, unnamedStates(source, copy))
  })
  list.features.service("numbers")?.copyData(source, copy)
  const targets = list.listsIn(copy)
  list.listsIn(source).forEach((nested, index) => copyItems(nested, targets[index]!, [[source, copy], ...lineage]))
  return draft
}

// A default that differs each time, such as `uuid4`, would count as a change in the copy of an untouched form.
function namesToCopy(source: Item, list: List): string[] {
  const names = copiedFields(source).map(([name]) => name)
  return isPassedOver(source, list.listOf(source)) ? names.filter((name) => !twinOf(source, name)) : names
}

function isPassedOver(item: Item, list: List): boolean {
  return list.convention.skipsUnchanged && isIdle(list, item)
}

function templateFromOwnMarkup(source: Item, list: List, lineage: Lineage): Template {
  const placeholder = placeholderAt(list.listOf(source))
  const content = blankMarkupOf(list.listOf(source), source, placeholder)
  renameAlong(lineage, [...content.children])
  return list.templates.compile(content, placeholder)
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
function unnamedStates(source: Item, copy: Item): States {
  const [from = [], to = []] = [source, copy].map((item) =>
    item
      .find<Control>(":not([name])")
      .filter((control) => isFormControl(control) && !isDrawnByField(control, item.names)),
  )
  if (from.length !== to.length) return []
  return to.flatMap((control, index): States =>
    control.type === from[index]!.type ? [[control, stateOf(from[index]!)]] : [],
  )
}

function copyItems(from: List, to: List, lineage: Lineage): void {
  const placeFirst = emptyOut(to)
  const lastCopyIn = new Map<Node | null, Item>()
  to.change((editor) => {
    for (const source of from.items) {
      const draft = buildCopy(source, to, lineage)
      // The server would take a copy of an untouched form's `initial` values for the person's.
      if (isPassedOver(source, from) && !isEmpty(to, draft.item)) continue
      const container = source.run[0]!.parentNode
      const previous = lastCopyIn.get(container)
      editor.insert(draft, previous ? placeAfter(previous) : placeFirst(draft.template))
      lastCopyIn.set(container, draft.item)
    }
  })
}
