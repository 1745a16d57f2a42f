// Runs in the page, and reads the form as a server would.
import { parse, same } from "../checks.js"

const idIn = (fields) => (fields.get("id") ?? fields.get("Id") ?? "").replace(/^0$/, "")
const isFlagged = (fields) => /true|on|1/.test(fields.get("_destroy") ?? fields.get("DELETE"))
const positionIn = (fields) => fields.get("position") ?? fields.get("ORDER")
const keysOf = (rows) => rows.map(([key]) => key)

const KEY_RULES = {
  stable() {},

  "screen order"(rows) {
    const inKeyOrder = [false, true].flatMap((flagged) => rows.filter(([, fields]) => isFlagged(fields) === flagged))
    same(keysOf(inKeyOrder), Object.keys(rows), "keys")
  },

  formset(rows, list, parentId) {
    const saved = rows.filter(([, fields]) => idIn(fields))
    same(keysOf(rows).sort(), Object.keys(rows).sort(), "keys")
    same(keysOf(saved).sort(), Object.keys(saved).sort(), "keys of initial forms")
    same([list.get("TOTAL_FORMS"), list.get("INITIAL_FORMS")], [`${rows.length}`, `${saved.length}`], "management form")
    const parents = rows.map(([, fields]) => fields.get("parent"))
    same(
      parents.filter((parent) => parent && parent !== parentId),
      [],
      "keys of other parents",
    )
  },

  listed(rows, list) {
    same(list.get("Index")?.split(" ").sort() ?? [], keysOf(rows).sort(), "listed keys")
  },
}

/** The tree that the server would save, and the id of every record that is posted, deleted or not. */
export function readPost(keyRule) {
  const entries = new Map()
  const plain = []
  for (const [name, value] of new FormData(document.forms[0])) {
    if (name.endsWith(".Index")) entries.set(name, [...(entries.get(name) ?? []), value])
    else plain.push([name, value])
  }
  const ids = []

  function childrenIn(parent, isDeleted) {
    const list = parent.get("rows") ?? new Map()
    const rows = [...list].filter(([, fields]) => fields instanceof Map)
    if (list.size > 0 && !isDeleted) KEY_RULES[keyRule](rows, list, idIn(parent))
    const kept = rows.flatMap(([, fields]) => {
      const children = childrenIn(fields, isDeleted || isFlagged(fields))
      const [id, name, kind = ""] = [idIn(fields), fields.get("name"), fields.get("kind")]
      if (id) ids.push(id)
      return isFlagged(fields) ? [] : { id, name, kind, children, position: positionIn(fields) }
    })
    // An item that nobody has filled in posts no position.
    const misplaced = kept.filter(
      ({ position, id, name }, index) => (position || id || name) && position !== `${index + 1}`,
    )
    if (!isDeleted) same(misplaced, [], "items with a wrong position")
    return kept
  }

  const indexes = [...entries].map(([name, keys]) => [name, keys.join(" ")])
  return { children: childrenIn(parse([...plain, ...indexes]), false), ids }
}
