import { remember } from "../../dom/remember.js"
import { isBlankPrint, printOf, tidied } from "../../fields/prints.js"
import { isFreeText } from "../../fields/reading.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { managedNamesOf } from "../../list/reading/blank_items.js"
import type { Submission } from "./submission.js"

/** Stands among an item's short names for all that is written in its inner lists. */
export const INNER_TEXT = "[inner]"

/** A new item as it was submitted. */
export interface Row {
  item: Item
  /** The prints of all its fields, by short name. */
  prints: Map<string, string>
  /** The names of those that the person entered. */
  entered: string[]
}

/** Tells what the person entered in a submitted item from what a new item starts with. */
export class RowReader {
  readonly #blankItems = new Map<List, Item[]>()

  read(list: List, item: Item, submission: Submission): Row {
    const own = this.#enteredIn(list, item, submission)
    const submittedIn = (inner: List): Item[] => [...(submission.lists.get(inner)?.keys() ?? [])]
    const descendants = descendantsOf(list, item, submittedIn)
    const isFilledInside = (): boolean =>
      descendants.some(
        (child) => child.recordId !== "" || this.#enteredIn(list.listOf(child), child, submission).length > 0,
      )
    // A record that was moved into the item is no new item, so its values were not noted.
    const innerPrint = innerPrintOf(descendants, (child) => submission.newItems.get(child))
    return {
      item,
      prints: new Map([...submission.newItems.get(item)!, [INNER_TEXT, innerPrint]]),
      entered: own.length === 0 && isFilledInside() ? [INNER_TEXT] : own,
    }
  }

  #enteredIn(list: List, item: Item, { newItems }: Submission): string[] {
    const ignored = managedNamesOf(list)
    const prints = [...(newItems.get(item) ?? [])].filter(([name]) => !ignored.includes(name))
    return prints.filter(([name, print]) => !this.#isDefault(list, name, print)).map(([name]) => name)
  }

  #isDefault(list: List, name: string, print: string): boolean {
    const hasIt = ({ fields }: Item): boolean => fields.has(name) && printOf(fields.get(name)!) === print
    return isBlankPrint(print) || remember(this.#blankItems, list, () => blankItemsOf(list)).some(hasIt)
  }
}

/** What is written in the inner lists of an item that the server has sent. */
export function sentInnerPrintOf(list: List, sent: Item): string {
  const descendants = descendantsOf(list, sent, ({ items }) => items)
  return innerPrintOf(descendants)
}

function blankItemsOf(list: List): Item[] {
  const templates = list.templates.all.filter((template) => template.element && !list.isInnerTemplate(template))
  return templates.map((template) => list.prepare(template, undefined, "").item)
}

function descendantsOf(list: List, item: Item, itemsIn: (inner: List) => Item[]): Item[] {
  const withDescendants = (inner: List): Item[] =>
    itemsIn(inner).flatMap((child) => [child, ...descendantsOf(inner, child, itemsIn)])
  return list.listsIn(item).flatMap(withDescendants)
}

/** The texts are sorted, as the server may sort the items. */
function innerPrintOf(descendants: Item[], submittedOf?: (item: Item) => Row["prints"] | undefined): string {
  const texts = descendants.flatMap((child) => {
    const written = [...child.fields].filter(([, field]) => isFreeText(field))
    return written.map(([name, field]) => tidied(submittedOf?.(child)?.get(name) ?? printOf(field)))
  })
  return JSON.stringify(texts.sort())
}
