import { type Control, isNamedControl, nameOf } from "../../fields/control.js"
import { isCustom } from "../../fields/custom.js"
import { entryTextsOf } from "../../fields/posting.js"

type Entry = [name: string, value: string | File]

/**
 * Has these controls post other values, each at its own place among the form's entries. The order matters to a checkbox
 * with a hidden twin, and to names with no key.
 */
export function replaceEntries({ target, formData }: FormDataEvent, replacements: Map<Control, Entry[1][]>): void {
  const form = target as HTMLFormElement
  if (![...replacements.keys()].some((control) => postsTo(form, control))) return

  const entries: Entry[] = []
  formData.forEach((value, name) => entries.push([name, value]))
  let place = 0
  for (const control of controlsOf(form)) {
    const name = nameOf(control)
    const expected = entryCountOf(control)
    const start = expected > 0 ? indexOfName(entries, name, place) : -1
    const count = start < 0 ? 0 : expected
    const values = replacements.get(control)
    place = Math.max(place, start)
    if (values) entries.splice(place, count, ...values.map((value): Entry => [name, value]))
    place += values?.length ?? count
  }

  // FormData can only append.
  for (const name of new Set([...entries.map(([name]) => name), ...[...replacements.keys()].map(nameOf)])) {
    formData.delete(name)
  }
  for (const [name, value] of entries) formData.append(name, value)
}

function controlsOf(form: HTMLFormElement): Control[] {
  const named = (form.getRootNode() as ParentNode).querySelectorAll<Control>("[name]")
  return [...named].filter((control) => isNamedControl(control) && postsTo(form, control))
}

// A custom element may have no `form` property.
function postsTo(form: HTMLFormElement, control: Control): boolean {
  if (!isCustom(control)) return control.form === form
  const id = control.getAttribute("form")
  return id ? id === form.getAttribute("id") : form.contains(control)
}

// A custom element that is not form-associated adds its entries later, at the end.
function entryCountOf(control: Control): number {
  return control.matches(":enabled") ? entryTextsOf(control).length : 0
}

function indexOfName(entries: Entry[], name: string, from: number): number {
  for (let index = from; index < entries.length; index++) if (entries[index]![0] === name) return index
  return -1
}
