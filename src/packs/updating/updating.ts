import { Announcer } from "../../base/accessibility/announcer.js"
import { numberAt } from "../../base/accessibility/messages.js"
import { Misuse } from "../../dom/errors.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import { ItemKeys } from "../item_data/item_keys.js"
import { checkItemData } from "../item_data/json.js"
import { normalize } from "../item_data/normalizing.js"
import { unwrapList } from "../item_data/unwrapping.js"
import { BulkEdit } from "./applying.js"
import { asksForDeletion } from "./identity.js"
import { keysOfAnyItem, planList, planUpdate } from "./planning.js"

const UPDATED = message("updated", "Item {number} updated.")
const ITEMS_SET = message("itemsSet", "Items updated. {count} in the list.")

/** Writes item data into the items that are there. With nothing to change it fires nothing, so listeners may call it. */
export class Updating extends Feature<object, "update" | "set"> {
  static messages = [UPDATED, ITEMS_SET]

  updateItem(item: Item, data: object): boolean {
    const { list } = this
    const index = list.indexOf(item)
    const label = String(index + 1)
    const keys = new ItemKeys(list, item)
    const normal = normalize(checkItemData([data], "the data of updateItem")[0]!, keys, label)
    if (asksForDeletion(normal.values, list.flagName))
      throw new Misuse(`updateItem does not set ${list.flagName}. Use removeItem.`)
    const update = planUpdate(keys, normal, label)
    if (!update || normal.strayKeys.length > 0) return false

    const edit = new BulkEdit()
    edit.updateItem(list, update)
    if (!edit.hasChanged) return true
    this.feature(Announcer).announce(UPDATED, { number: numberAt(list, index) })
    edit.report()
    this.emitChange("update", item)
    return true
  }

  setItems(data: object): boolean {
    const { list } = this
    const source = "the data of setItems"
    // A missing answer from a server must not delete every record.
    const entries = data === null ? undefined : unwrapList(data, () => keysOfAnyItem(list), source)
    if (!entries) throw new Misuse("setItems was given no list. Pass an array of objects, or [] to remove all items.")
    const plan = planList(list, checkItemData(entries, source))
    if (!plan) return false

    const edit = new BulkEdit()
    edit.setItems(plan)
    if (!edit.hasChanged) return true
    this.feature(Announcer).announce(ITEMS_SET)
    edit.report()
    this.emitChange("set")
    return true
  }
}
