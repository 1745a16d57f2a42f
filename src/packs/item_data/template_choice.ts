import type { ItemData } from "../../list/features/hooks.js"
import type { List } from "../../list/list.js"
import type { Template } from "../../templates/template.js"
import { ItemKeys } from "./item_keys.js"

/** The list's first template, unless another has fields for more of the entry's keys. */
export function templateFor(list: List, entry: ItemData | undefined): Template {
  const first = list.templates.find()
  const templates = list.templates.all.filter(({ element }) => element)
  if (!entry || templates.length < 2) return first
  const scores = templates.map((template) => {
    const keys = new ItemKeys(list, list.build(template).item)
    return Object.keys(entry).filter((key) => keys.knows(key)).length
  })
  return templates[scores.indexOf(Math.max(...scores))]!
}
