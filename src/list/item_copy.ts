import {
  adoptAsDefault,
  type Control,
  type ControlState,
  isCheckable,
  isFormControl,
  isHidden,
  nameOf,
  setState,
  stateOf,
} from "../fields/control.js"
import type { Field } from "../fields/field.js"
import { keySlotOf, rename } from "../naming/renaming.js"
import { blankMarkupOf } from "./blank_markup.js"
import type { Item } from "./item.js"
import { madeWith, rememberMadeWith } from "./item_data.js"
import type { List } from "./list.js"
import { build, type Draft, insert } from "./membership.js"
import { placeAfter } from "./placement.js"
import { emptyOut } from "./refill.js"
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

/** The fields that are the person's data: not the record's identity, not the flag. */
export function copiedFields(item: Item): [string, Field][] {
  return [...item.fields].filter(([name]) => !item.isRecordId(name) && name !== item.list.flagName)
}

/** Each control of the target's field that takes its state from the source's, with that state. */
export function statesToCopy(name: string, source: Item, target: Item): [Control, ControlState][] {
  const [from, to] = [source.fields.get(name), target.fields.get(name)]
  if (!from || !to) return []
  return to.pairWith(from).flatMap(([control, original]): [Control, ControlState][] => {
    // Ticking a radio in a group that all items share would untick the source.
    if (control.type === "radio" && from.controls.some((other) => nameOf(other) === nameOf(control))) return []
    const keyed = holdsKey(control, target)
    if (!isCheckable(control)) return original && !keyed ? [[control, stateOf(original)]] : []
    const counterpart = keyed ? from.controls.find((other) => isCheckable(other) && holdsKey(other, source)) : original
    return [[control, counterpart?.checked ?? false]]
  })
}

function holdsKey(control: Control, { names, list }: Item): boolean {
  return control.hasAttribute("value") && keySlotOf(control, names.key, list.templates.slots) !== undefined
}

function buildFromBestTemplate(source: Item, list: List): Draft | undefined {
  const fitting = list.templates.all
    .filter(({ element }) => element)
    .map((template) => build(list, template))
    .filter(({ item }) => item.lists.length === source.lists.length)
    .filter(({ item }) => missingControls(source, item).every(([, control]) => isHidden(control)))
  return fitting.sort((one, other) => distance(source, one.item) - distance(source, other.item))[0]
}

function buildFromOwnMarkup(source: Item, list: List, lineage: Lineage): Draft {
  const placeholder = placeholderAt(source)
  const content = blankMarkupOf(source, placeholder)
  for (const [{ names, list }, copy] of lineage) {
    rename([{ nodes: [...content.children], names, key: copy.names.key, slots: list.templates.slots }])
  }
  return build(list, list.templates.compile(content, placeholder))
}

function missingControls(source: Item, copy: Item): [name: string, control: Control][] {
  return copiedFields(source).flatMap(([name, field]) => {
    const paired =
      copy.fields
        .get(name)
        ?.pairWith(field)
        .map(([, original]) => original) ?? []
    const missing = field.controls.filter((control) => !paired.includes(control) && !holdsKey(control, source))
    return missing.map((control): [string, Control] => [name, control])
  })
}

// Templates with the same fields differ in their association, in a hidden `type`, or in their looks.
function distance(source: Item, copy: Item): number {
  const association = ({ names }: Item): string | undefined => names.format?.pattern.replace(/\d+/g, "")
  const unlike = copiedFields(copy).filter(([name, field]) => {
    const original = source.fields.get(name)
    return !original || (field.controls.every(isHidden) && field.value !== original.value)
  })
  return (
    (association(source) === association(copy) ? 0 : 100) +
    unlike.length +
    missingControls(source, copy).length +
    (source.element.className === copy.element.className ? 0 : 0.5)
  )
}

// They post nothing, but they are on screen. If the counts differ, a widget drew some, and will draw them again.
function copyUnnamedControls(source: Item, copy: Item): void {
  const [from = [], to = []] = [source, copy].map((item) => item.find<Control>(":not([name])").filter(isFormControl))
  if (from.length === to.length)
    to.forEach((control, index) => control.type === from[index]!.type && setState(control, stateOf(from[index]!)))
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
