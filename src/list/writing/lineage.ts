import { rename } from "../../templates/renaming.js"
import type { Item } from "../item.js"

/** The sources around a nested source, each with its copy, innermost first. */
export type Lineage = [source: Pick<Item, "names" | "host">, copy: Pick<Item, "names">][]

/** Gives markup that was cloned from inside the sources the keys of their copies. */
export function renameAlong(lineage: Lineage, nodes: Node[]): void {
  for (const [{ names, host }, copy] of lineage) {
    rename([{ nodes, names, key: copy.names.key, slots: host.templates.slots }])
  }
}
