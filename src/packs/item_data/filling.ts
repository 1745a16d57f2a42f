import { Misuse, warn } from "../../dom/errors.js"
import { Feature } from "../../list/features/feature.js"
import type { ItemData } from "../../list/features/hooks.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import { valueKind } from "../../list/values.js"
import { emptyOut } from "../../list/writing/emptying.js"
import { decode, recordOf } from "./decoding.js"
import { ItemKeys } from "./item_keys.js"
import { checkItemData } from "./json.js"
import { type NormalData, normalize } from "./normalizing.js"
import { Prefill } from "./prefill.js"
import { writeValues } from "./writing.js"

const DEFAULTS = valueKind<ItemData>("a JSON object", (text) => {
  const value = decode(text)
  return value === null ? {} : recordOf(value)
})("defaults", {})

/** Writes item data into a new item, and into the lists nested in it. */
export class Filling extends Feature implements Service<"filling"> {
  static values = [DEFAULTS]
  static service = "filling" as const

  /** What was just warned of, here and in the nested lists. A thousand entries mostly share one mistake. */
  #warned = new Set<string>()

  readData(data: unknown, isText: boolean): ItemData {
    return checkItemData([data], isText ? "the data param" : "the data of addItem")[0]!
  }

  /** The label says which item a warning is about: "2", or "2.1" for its child. */
  writeData(item: Item, data: ItemData | undefined, label: string): ItemData | undefined {
    const defaults = this.value(DEFAULTS)
    const hasDefaults = Object.keys(defaults).length > 0
    if (!data && !hasDefaults) return
    const keys = new ItemKeys(this.list, item)
    const layers: NormalData[] = []
    if (hasDefaults) layers.push(this.#readDefaults(defaults, keys, label))
    if (data) layers.push(this.#read(data, keys, label, `item ${label}`))

    for (const [list, entries] of new Map(layers.flatMap(({ lists }) => [...lists]))) {
      list.features.get(Filling).#warned = this.#warned
      list.features.get(Prefill).append(entries, `${label}.`, emptyOut(list))
    }
    this.list.change((editor) => layers.forEach(({ values }) => writeValues(editor, keys, values, label)))
    const filled = { ...layers[0]?.data, ...layers[1]?.data }
    this.list.features.service("numbers")?.rememberData(item, filled)
    return filled
  }

  #readDefaults(defaults: ItemData, keys: ItemKeys, label: string): NormalData {
    const source = "the defaults value"
    const normal = this.#read(checkItemData([defaults], source)[0]!, keys, label, source)
    const id = [...normal.values].find(([name, value]) => keys.isId(name) && value)?.[0]
    if (id) throw new Misuse(`"${id}" in ${source} would make all new items one record. Take it out.`)
    return normal
  }

  #read(data: ItemData, keys: ItemKeys, label: string, source: string): NormalData {
    const normal = normalize(data, keys, label)
    const strays = normal.strayKeys.join(", ")
    if (strays && !this.#warned.has(strays)) {
      const { fields, element } = keys.item
      warn(`No key of ${source} (${strays}) names a field. Use these: ${[...fields.keys()].join(", ")}.`, element)
      this.#warned.add(strays)
      queueMicrotask(() => this.#warned.clear())
    }
    return normal
  }
}
