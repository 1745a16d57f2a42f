import { PREFIX } from "../../dom/markers.js"
import { type Control, isFile, isHidden } from "../../fields/control.js"
import { isCustom } from "../../fields/custom.js"
import type { Field } from "../../fields/field.js"
import { isBlank, postedTexts } from "../../fields/posting.js"
import { type ControlState, defaultStateOf, stateOf } from "../../fields/state.js"
import { Feature } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { twinOf } from "../../list/reading/twins.js"

/**
 * On an extra form that the server rendered: what its fields started with, as JSON. It is blank on a form that may
 * have been filled in before a failed save, since the server then prints what was posted.
 */
const STARTED_WITH = `${PREFIX}started-with`

type Texts = Record<string, string>

/** Django passes over an extra form only if every field is as it started, its position included. */
export class ExtraForms extends Feature implements Service<"extraForms"> {
  static service = "extraForms" as const

  static isUsedIn({ convention }: List): boolean {
    return convention.skipsUnchanged
  }

  static cleanClone(elements: HTMLElement[]): void {
    for (const element of elements) element.removeAttribute(STARTED_WITH)
  }

  noteStarts(items: Iterable<Item>, looksFresh: (item: Item) => boolean): void {
    for (const item of items) {
      const isServersExtra = item.isInitial === false && !item.isNew
      if (!isServersExtra || item.element.hasAttribute(STARTED_WITH)) continue

      const hasErrors = item.find("[aria-invalid=true]").length > 0
      const isAtStart = !hasErrors && looksFresh(item)
      item.element.setAttribute(STARTED_WITH, isAtStart ? JSON.stringify(textsOf(item, printedStateOf)) : "")
    }
  }

  isUnchanged(item: Item, ignoredNames: (string | undefined)[]): boolean {
    let start: Texts | undefined
    return [...item.fields].every(([name, field]) => {
      const text = textOf(field, stateOf)
      // A blank is as good as the parent's key.
      const isHiddenBlank = field.elements.every(isHidden) && isBlank(field)
      if (ignoredNames.includes(name) || isHiddenBlank || text === twinOf(item, name)?.value) return true

      start ??= startOf(this.list, item)
      return text === (start[name] ?? "")
    })
  }

  unchangedValueOf(item: Item, name: string): string {
    return twinOf(item, name)?.value ?? this.list.templates.valuesOf(name, item.names.key)[0] ?? ""
  }

  wasNeverPlaced(item: Item, firstPosition: number): boolean {
    const { all, positionName } = this.list
    if (!item.fields.has(positionName)) return false
    const positionOf = ({ fields }: Item): string => textOf(fields.get(positionName), printedStateOf)
    const position = positionOf(item)
    if (position === "") return true
    if (position !== this.unchangedValueOf(item, positionName)) return false

    // The field's default may be a real place, which then no other form has.
    const isPlace = Number(position) >= firstPosition
    return !isPlace || all.some((other) => other !== item && positionOf(other) === position)
  }
}

function startOf(list: List, item: Item): Texts {
  const noted = item.element.getAttribute(STARTED_WITH)
  if (noted) return JSON.parse(noted) as Texts

  const [template] = list.templates.all
  return template?.element ? textsOf(list.build(template).item, stateOf) : {}
}

function textsOf({ fields }: Item, read: (control: Control) => ControlState): Texts {
  return Object.fromEntries([...fields].map(([name, field]) => [name, textOf(field, read)]))
}

function textOf(field: Field | undefined, read: (control: Control) => ControlState): string {
  const texts = field?.controls.flatMap((control) => postedTexts(control, read(control))) ?? []
  return texts.join("\n").trim()
}

/** The state in the markup, as the person or the browser may have changed the control before the list connected. */
function printedStateOf(control: Control): ControlState {
  if (isCustom(control)) return stateOf(control)
  const state = defaultStateOf(control)
  if (typeof state !== "string" || isFile(control)) return state

  // An input respells some values, such as a date with a time.
  const probe = control.cloneNode() as Control
  probe.value = state
  return probe.value
}
