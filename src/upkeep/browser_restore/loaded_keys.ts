import type { Control } from "../../fields/control.js"
import { keepingTicks } from "../../fields/radios.js"
import { Feature } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { controlsOf } from "./browser_restore.js"

interface Renaming {
  owner: List
  control: Control
  from: string
  to: string
}

/** Where keys shift, this knows the ones that the items loaded with. A browser restores values under those. */
export class LoadedKeys extends Feature implements Service<"loadedKeys"> {
  static service = "loadedKeys" as const
  static stage = "names" as const

  readonly #keys = new Map<Item, string>()
  #loaded = new Set<Item>()

  asLoaded(item: Item, name: string): string {
    const { list } = this
    const { parent } = list
    const own = item.names.rekey(name, this.#keys.get(item) ?? item.names.key)
    return parent ? list.listOf(parent).features.get(LoadedKeys).asLoaded(parent, own) : own
  }

  renameAsLoaded(): () => void {
    const renamings = this.#renamings()
    const rename = (side: "from" | "to"): void =>
      keepingTicks(this.list.scan.roots, () => {
        // Unobserved, or the lists would put their keys in sequence again.
        for (const { owner, control, ...names } of renamings) owner.change(() => (control.name = names[side]))
      })
    rename("to")
    return () => rename("from")
  }

  override willLoad(): void {
    this.#keys.clear()
    this.#noteKeys()
  }

  override didLoad(): void {
    this.#noteKeys()
    this.#loaded = new Set(this.#keys.keys())
  }

  #noteKeys(): void {
    const { convention, all } = this.list
    for (const item of convention.sequence ? all : []) if (!this.#keys.has(item)) this.#keys.set(item, item.names.key)
  }

  /** The names to change, at every depth. */
  #renamings(): Renaming[] {
    const { list } = this
    list.catchUp()
    this.#handOutSpareKeys()
    return list.all.flatMap((item) => {
      const own = controlsOf(item)
        .map((control) => ({ owner: list, control, from: control.name, to: this.asLoaded(item, control.name) }))
        .filter(({ from, to }) => from !== to)
      const nested = list.listsIn(item).flatMap(({ features }) => features.get(LoadedKeys).#renamings())
      return [...own, ...nested]
    })
  }

  /** Items that came later take the keys that are left over. */
  #handOutSpareKeys(): void {
    const { list } = this
    const taken = new Set(list.all.filter((item) => this.#loaded.has(item)).map((item) => this.#keys.get(item)))
    const spare = list.all.map(({ names }) => names.key).filter((key) => !taken.has(key))
    for (const item of list.all) {
      if (!this.#loaded.has(item) && list.isInSequence(item)) this.#keys.set(item, spare.shift()!)
    }
  }
}
