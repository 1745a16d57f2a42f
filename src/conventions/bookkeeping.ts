import { type Control, isHidden, nameOf } from "../fields/control.js"
import type { ItemNames } from "../names/item_names.js"
import type { NameFormat } from "../names/name_format.js"

// Inputs that tell a server how to read an item. They follow its key, but are none of its data.

/** The management form of a nested formset stands in the parent item. */
export const MANAGEMENT_FIELD = /-(TOTAL|INITIAL|M(IN|AX)_NUM)_FORMS$/

const TWIN_PREFIX = "initial-"

/** Django compares a field that has a callable default with this twin, to tell whether it has changed. */
export function isInitialTwin(name: string, names: ItemNames): boolean {
  return name.startsWith(TWIN_PREFIX) && names.parse(name.slice(TWIN_PREFIX.length)) !== undefined
}

export function twinNameOf(shortName: string, names: ItemNames): string {
  return TWIN_PREFIX + names.nameFor(shortName)
}

/** The key in an input's value. ASP.NET's `Items.Index` holds a key, and its `__Invariant` the name of a field. */
export function keyInValue(control: Control, format: NameFormat): string | undefined {
  if (!format.prefixed || !isHidden(control)) return
  const listName = /^(.*?)\.?index$/i.exec(nameOf(control))?.[1]
  const isIndex = listName !== undefined && format.pattern.startsWith(`${listName}[{index}]`)
  return isIndex ? control.value : format.parse(control.value)?.key
}

export function isKeyInput(control: Control, { format, key }: ItemNames): boolean {
  return format !== undefined && keyInValue(control, format) === key
}

export function isBookkeeping(control: Control, names: ItemNames): boolean {
  const name = nameOf(control)
  return MANAGEMENT_FIELD.test(name) || isInitialTwin(name, names) || isKeyInput(control, names)
}

export function rekeyName(name: string, names: ItemNames, key: string): string {
  return isInitialTwin(name, names)
    ? TWIN_PREFIX + names.rekey(name.slice(TWIN_PREFIX.length), key)
    : names.rekey(name, key)
}

/** What a key input of one item reads in another, which may be under another parent. */
export function keyInputFor({ name, value }: Control, from: ItemNames, to: ItemNames): { name: string; value: string } {
  if (value !== from.key) return { name, value: to.nameFor(from.shortNameOf(value)) }
  const [oldList, newList] = [from, to].map(({ format }) => format!.pattern.split("[{index}]")[0]!)
  return { name: newList + name.slice(oldList!.length), value: to.key }
}
