import { isInitialTwin, isKeyInput, keyInputFor, rekeyName } from "../conventions/bookkeeping.js"
import { PROTOTYPE, withPlainNames } from "../conventions/symfony.js"
import { grantIds, type IdClaim } from "../dom/ids.js"
import { updateAttribute } from "../dom/overrides.js"
import { findIn } from "../dom/tree.js"
import type { Control } from "../fields/control.js"
import { keepingTicks } from "../fields/radios.js"
import { ItemNames } from "../names/item_names.js"
import type { NameFormat } from "../names/name_format.js"
import { replaceInPrefix, type Slot } from "./placeholder.js"

export interface Renaming {
  nodes: Node[]
  names: ItemNames
  key: string
  /** The format of the list that the item goes to, if it leaves its own. */
  format?: NameFormat | undefined
  /** Where the list's templates hold the key, beyond the prefix of names and ids. */
  slots: Slot[]
  /** Picks the elements whose ids must not change. */
  holdsId?(element: Element): boolean
}

/** Gives items other prefixes in place, of which a new key is the simplest case. With a root, their new ids are kept unique in it. */
export function rename(renamings: Renaming[], root?: Node): void {
  const allNodes = renamings.flatMap(({ nodes }) => nodes)
  keepingTicks(allNodes, () => {
    // All give up their ids before any takes a new one, so that two items can swap.
    const claims = renamings.map(rewrite)
    renamings.forEach(({ nodes }, index) => grantIds(nodes, claims[index]!, root))
  })
}

/** Whether the template wrote the key into this control's value, which makes the value no datum of the person's. */
export function keySlotOf(control: Element, key: string, slots: Slot[]): Slot | undefined {
  return slots.find(({ node, attribute, parts }) => {
    if (attribute !== "value" || parts.join(key) !== control.getAttribute("value")) return false
    const name = slots.find((slot) => slot.node === node && slot.attribute === "name")?.parts.join(key)
    return control.getAttribute("name") === (name ?? (node as Element).getAttribute("name"))
  })
}

function rewrite(renaming: Renaming): IdClaim[] {
  const { nodes, names, key, slots } = renaming
  const claims: IdClaim[] = []
  for (const element of findIn<Control>(nodes, "*")) {
    const keySlot = element.hasAttribute("value") && keySlotOf(element, names.key, slots)
    // A key input is named after its list, so in another list it needs more than the new key.
    if (isKeyInput(element, names)) Object.assign(element, keyInputFor(element, names, newNamesOf(renaming)))
    else if (keySlot) element.setAttribute("value", keySlot.parts.join(key))
    const from = element.id
    const to = from && !renaming.holdsId?.(element) ? rekeyId(from, renaming) : from
    if (to !== from) {
      claims.push({ element, from, to })
      element.removeAttribute("id")
    }
    for (const name of element.getAttributeNames()) {
      if (!/^((dir)?name$|data-)/.test(name)) continue
      updateAttribute(element, name, rekeyAttribute(name, element.getAttribute(name)!, renaming))
    }
    const inner: Element = element
    if (inner instanceof HTMLTemplateElement) rename([{ ...renaming, nodes: [...inner.content.childNodes] }])
  }
  return claims
}

function newNamesOf({ names, key, format }: Renaming): ItemNames {
  return format ? new ItemNames([format], key) : names.withKey(key)
}

function withNewPrefix(text: string, { names, key, format }: Renaming): string {
  return replaceInPrefix(text, names.formats, names.key, key, format?.head)
}

function rekeyId(id: string, renaming: Renaming): string {
  const { names, key, format, slots } = renaming
  const prefixed = withNewPrefix(id, renaming)
  if (format && prefixed !== id) return prefixed
  const slot = slots.find(({ attribute, parts }) => attribute === "id" && parts.join(names.key) === id)
  return slot?.parts.join(key) ?? prefixed
}

// Other attributes are matched strictly: the 3 in `/tasks/3` is a record's id, even where the key is 3 too.
function rekeyAttribute(attribute: string, value: string, renaming: Renaming): string {
  const { names, key, format } = renaming
  if (attribute === "data-template") return withNewPrefix(value, renaming)
  if (attribute === PROTOTYPE) return withNewPrefix(withPlainNames(value), renaming)
  if (attribute.startsWith("data-") && !names.format?.prefixed) return value
  if (!format) return rekeyName(value, names, key)
  const isOwn = names.parse(value) !== undefined || isInitialTwin(value, names)
  return isOwn ? value.replace(names.prefix, () => format.prefixFor(key)) : value
}
