import type { Item } from "../../list/item.js"
import { Feature } from "../feature.js"

/** Writes item data into the items that are there. */
export class Updating extends Feature {
  updateItem(_item: Item, _data: object): boolean {
    return false
  }

  setItems(_data: object): boolean {
    return false
  }
}
