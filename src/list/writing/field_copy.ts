import { type Control, isCheckable, isFile, isRadio, nameOf } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { pairControls } from "../../fields/pairing.js"
import { stateOf, type States } from "../../fields/state.js"
import { keySlotOf } from "../../templates/renaming.js"
import type { Item } from "../item.js"

const CLEARS_FILE = /^remove_|-clear$/

/** The fields that are the person's data: not the record's identity, its flag, or what belongs to its stored file. */
export function copiedFields(item: Item): [string, Field][] {
  const clearsFile = (name: string): boolean =>
    CLEARS_FILE.test(name) && Boolean(item.fields.get(name.replace(CLEARS_FILE, ""))?.holders.some(isFile))
  const isIdentity = (name: string): boolean => item.isRecordId(name) || name === item.host.tokenName
  return [...item.fields].filter(([name]) => !isIdentity(name) && name !== item.host.flagName && !clearsFile(name))
}

/** Each control of the target's field that takes its state from the source's, with that state. */
export function statesToCopy(name: string, source: Item, target: Item): States {
  const [from, to] = [source.fields.get(name), target.fields.get(name)]
  if (!from || !to) return []
  return pairControls(to, from).flatMap(([control, original]): States => {
    // Ticking a radio in a group that all items share would untick the source.
    if (isRadio(control) && from.controls.some((other) => nameOf(other) === nameOf(control))) return []
    if (to.isShared && isCheckable(control)) return [[control, from.controls[0]?.checked ?? false]]
    const keyed = holdsKey(control, target)
    if (!isCheckable(control)) return original && !keyed ? [[control, stateOf(original)]] : []
    const counterpart = keyed ? from.controls.find((other) => isCheckable(other) && holdsKey(other, source)) : original
    return [[control, counterpart ? stateOf(counterpart) : false]]
  })
}

/** The source's controls that have no counterpart in the other item. */
export function missingControls(source: Item, copy: Item): [name: string, control: Control][] {
  return copiedFields(source).flatMap(([name, field]) => {
    const counterpart = copy.fields.get(name)
    if (field.isShared && counterpart?.isShared) return []
    const paired = counterpart ? pairControls(counterpart, field).map(([, original]) => original) : []
    const missing = field.controls.filter((control) => !paired.includes(control) && !holdsKey(control, source))
    return missing.map((control): [string, Control] => [name, control])
  })
}

function holdsKey(control: Control, { names, host }: Item): boolean {
  return control.hasAttribute("value") && keySlotOf(control, names.key, host.templates.slots) !== undefined
}
