import { button, hidden, idOf, values } from "../support/markup.js"
import { LEVELS } from "./model.js"

export const RECORDS = [
  {
    id: "1",
    name: "c",
    children: [
      { id: "4", name: "b", children: [{ id: "6", name: "e" }] },
      { id: "5", name: "a" },
    ],
  },
  { id: "2", name: "a" },
]

const RAILS = {
  root: "project[rows_attributes]",
  placeholder: () => "NEW_RECORD",
  own: (prefix, key) => `${prefix}[${key}]`,
  field: (own, name) => `${own}[${name}]`,
  nested: "rows_attributes",
  id: "id",
  shared: "project[correct]",
  position: "position",
  flag: (name) => hidden(name, "false"),
  flagName: "_destroy",
}
const DJANGO = {
  root: "rows",
  placeholder: (level) => (level === 0 ? "__prefix__" : `__prefix${level}__`),
  own: (prefix, key) => `${prefix}-${key}`,
  field: (own, name) => `${own}-${name}`,
  nested: "rows",
  id: "id",
  shared: "correct",
  position: "ORDER",
  flag: (name) => `<input type="checkbox" name="${name}">`,
  flagName: "DELETE",
  management: (prefix, count) => hidden(`${prefix}-TOTAL_FORMS`, count) + hidden(`${prefix}-INITIAL_FORMS`, count),
}

function listMarkup(names, settings, level = 0, prefix = names.root, records = RECORDS, shared = names.shared) {
  const placeholder = names.placeholder(level)
  const item = ({ id, name = "", children = [] }, key) => {
    const field = (shortName) => names.field(names.own(prefix, key), shortName)
    const idInput = id || names.id !== "id" ? hidden(field(names.id), id) : ""
    return `<div class="nested-fields"><b data-nested-form-number></b>
      <label for="${idOf(field("name"))}">Name</label><input id="${idOf(field("name"))}" name="${field("name")}" value="${name}" required>
      <label for="done${id ?? ""}">Done</label><input type="checkbox" id="done${id ?? ""}" name="${field("done")}">
      <input type="radio" name="${field("kind")}" value="x"><input type="radio" name="${field("kind")}" value="y">
      <input type="radio" name="${shared}" value="${key}">
      ${hidden(field(names.position), id && key + 1)}
      ${["remove", "duplicate", "moveUp", "moveDown", "copyDown"].map((action) => button(action)).join("")}
      ${LEVELS[level + 1] ? listMarkup(names, settings, level + 1, field(names.nested), children, field("correct")) : ""}
      ${names.flag(field(names.flagName))}</div>${idInput}`
  }
  const { min, max, behavior } = LEVELS[level]
  return `${names.management?.(prefix, records.length) ?? ""}
    <div data-controller="nested-form" ${values({ min, max, limitBehavior: behavior, ...settings })}>
      <div data-nested-form-target="container">${records.map(item).join("")}</div>
      <template data-nested-form-template="${placeholder}">${item({}, placeholder)}</template>
      ${button("add", `data-placeholder="${placeholder}"`)}${button("undo")}${button("reset")}${button("sort", `data-nested-form-by-param="name"`)}
    </div>`
}

const variant = (keys, names, settings) => ({
  keys,
  html: listMarkup(names, settings),
  keepingEdits: (records) => listMarkup(names, { ...settings, keepEdits: true }, 0, names.root, records),
})

/** `keys` says which rule the posted keys must follow. The animation never ends by itself, so exits overlap. */
export const FORMS = {
  "Rails names": variant("stable", RAILS, {}),
  reindex: variant("screen order", RAILS, { reindex: true }),
  "reindex with animation": variant("screen order", RAILS, {
    reindex: true,
    animation: "fade",
    animationDuration: 600_000,
  }),
  "a Django formset": variant("formset", DJANGO, {}),
  "a formset whose key is uuid": variant("formset", { ...DJANGO, id: "uuid" }, {}),
}

/** The arguments of `play`. */
export const alone = ({ html, keys }, steps) => [{ html, keys }, RECORDS, steps]
