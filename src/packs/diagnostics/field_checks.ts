import { warn } from "../../dom/errors.js"
import { findIn, isSelector } from "../../dom/tree.js"
import { MAX } from "../../list/bounds.js"
import type { List } from "../../list/list.js"
import { valueAttribute } from "../../list/settings.js"
import { DESTROY_FIELD, POSITION_FIELD, TOKEN_FIELD, type Value } from "../../list/values.js"
import { ItemNames } from "../../names/item_names.js"
import { findStrayKey } from "../../templates/stray_key.js"

// The templates and the first item settle each check on a correct list. The other items are read only after a miss.

export function checkBareNames(list: List): void {
  const { templates, settings, kind, element } = list
  const attribute = valueAttribute(kind.identifier, "namePattern")
  if (settings.get(MAX) <= 1 || element.hasAttribute(attribute)) return
  for (const template of templates.all) {
    const { names, formats, placeholder } = template
    const bare = !formats[0]?.keyed && names.find((name) => !/[[.]/.test(name) && !name.includes(placeholder))
    // A stray key has an error of its own.
    if (!bare || findStrayKey(template, "")) continue
    const fix = `Set ${attribute}="items[{index}][{name}]", or put ${placeholder} in the names.`
    list.reportOnce(
      `Every item posts a field named "${bare}", and most servers keep only the last. ${fix}`,
      element,
      warn,
    )
  }
}

export function checkPositionField(list: List): void {
  checkField(list, POSITION_FIELD, () => true)
}

export function checkTokenField(list: List): void {
  checkField(list, TOKEN_FIELD, () => true)
}

export function checkDestroyField(list: List): void {
  // Only a saved item needs a flag, and one that has the server's usual name can be done without.
  checkField(list, DESTROY_FIELD, (name, known) => {
    const { convention, all } = list
    if (name === convention.flagName) return false
    return known.includes(convention.flagName) || all.some((item) => !item.isNew && !item.isUnsaved)
  })
}

export function checkSortHandle(list: List): void {
  const { settings, templates, all } = list
  const [handle, sortable] = [valueNamed<string>(list, "sortHandle"), valueNamed<boolean>(list, "sortable")]
  if (!handle || !sortable) return
  const written = writtenValue(list, handle)
  const matches = (selector: string): boolean =>
    templates.all.some((template) => template.find(selector).length > 0) ||
    all.some(({ nodes }) => findIn(nodes, selector).length > 0)
  const selector = settings.get(handle)
  if (!written || matches(selector)) return
  const asClass = isSelector(`.${selector}`) && matches(`.${selector}`)
  // A selector that names an ancestor can match only in the page.
  const canTell = all.length > 0 || (templates.all.length > 0 && !/[\s>]/.test(selector))
  if (!asClass && !(canTell && settings.get(sortable))) return
  const fix = asClass ? `A class needs its dot: ".${selector}".` : `Use the handle's CSS selector, such as ".handle".`
  list.reportOnce(`${written} matches nothing in an item. ${fix}`)
}

function checkField(list: List, value: Value<string>, isNeeded: (name: string, known: string[]) => boolean): void {
  const written = writtenValue(list, value)
  if (!written) return
  const name = list.settings.get(value)
  const inTemplates = list.templates.all.flatMap(({ names, formats, placeholder }) =>
    names.map((name) => new ItemNames(formats, "0").shortNameOf(name.replaceAll(placeholder, "0"))),
  )
  if (inTemplates.includes(name) || list.all.some(({ fields }) => fields.has(name))) return
  const known = [...new Set([...inTemplates, ...(list.all[0]?.fields.keys() ?? [])])]
  if (known.length === 0 || !isNeeded(name, known)) return
  list.reportOnce(`${written} names a field that no item has. Add that field, or use one of: ${known.join(", ")}.`)
}

/** Undefined if the controller lacks the pack that has the value. */
function valueNamed<Type>({ kind }: List, name: string): Value<Type> | undefined {
  return [...kind.values.keys()].find((value) => value.name === name) as Value<Type> | undefined
}

/** The attribute as it was written, if it is in force. A subclass's default may be meant for other lists. */
function writtenValue({ element, kind, settings }: List, value: Value<string>): string | undefined {
  const attribute = valueAttribute(kind.identifier, value.name)
  const given = settings.given(value)
  return given && element.getAttribute(attribute)?.trim() === given ? `${attribute}="${given}"` : undefined
}
