// Forms whose lists take each other's items: a way to name fields, a shape of markup, and a tree or a survey.
import { button, hidden, values } from "../../support/markup.js"

const record = (id, name, ...children) => ({ id: String(id), name, children })
export const RECORDS = [
  record(1, "c", record(4, "b", record(7, "e"), record(8, "f")), record(5, "a")),
  record(2, "a"),
  record(3, "d", record(6, "g")),
]

const PLAIN = {
  root: "rows",
  nested: "rows",
  own: (list, key) => `${list}[${key}]`,
  field: (own, name) => `${own}[${name}]`,
  flag: (field) => hidden(field("_destroy")),
  identity: (field, id) => (id ? hidden(field("id"), id) : ""),
  position: "position",
}
const RAILS = { ...PLAIN, root: "project[rows_attributes]", nested: "rows_attributes" }
const DJANGO = {
  ...PLAIN,
  own: (list, key) => `${list}-${key}`,
  field: (own, name) => `${own}-${name}`,
  flag: (field) => `<input type="checkbox" name="${field("DELETE")}">`,
  identity: (field, id, { parentId }) => hidden(field("id"), id) + hidden(field("parent"), parentId),
  position: "ORDER",
  management: (list, count) => hidden(`${list}-TOTAL_FORMS`, count) + hidden(`${list}-INITIAL_FORMS`, count),
}
const ASP_NET = {
  ...PLAIN,
  field: (own, name) => `${own}.${name}`,
  identity: (field, id, { list, key }) => hidden(`${list}.Index`, key) + hidden(field("Id"), id ?? 0),
}

const CONTAINER = `data-nested-form-target="container"`
const SHAPES = {
  boxes: {
    item: (inside) => `<div class="nested-fields">${inside}</div>`,
    list: (attributes, items, rest) => `<div ${attributes}><div ${CONTAINER}>${items}</div>${rest}</div>`,
  },
  "no container": {
    item: (inside) => `<div class="nested-fields">${inside}</div>`,
    list: (attributes, items, rest) => `<div ${attributes}>${items}${rest}</div>`,
  },
  table: {
    item: (inside) => `<tr class="nested-fields"><td>${inside}</td></tr>`,
    list: (attributes, items, rest) => `<div ${attributes}><table><tbody>${items}</tbody></table>${rest}</div>`,
  },
  bullets: {
    item: (inside) => `<li class="nested-fields">${inside}</li>`,
    list: (attributes, items, rest) => `<div ${attributes}><ul ${CONTAINER}>${items}</ul>${rest}</div>`,
  },
}

const SURVEY_LEVELS = 3
const LIMITS = { max: 4, topMin: 1 }

function listMarkup(form, depth, list, records, parentId) {
  const { names, shape, isTree, settings } = form
  const placeholder = `__new${isTree ? 0 : depth}__`
  const item = ({ id, name = "", children = [] }, key) => {
    const field = (shortName) => names.field(names.own(list, key), shortName)
    const nameId = field("name").replace(/\W+/g, "_")
    const hasList = isTree || depth + 1 < SURVEY_LEVELS
    const actions = ["remove", "duplicate", "moveUp", "moveDown", ...(isTree ? ["indent", "outdent"] : [])]
    const inside = `<b data-nested-form-number></b>
      <label for="${nameId}">Name</label><input class="name" id="${nameId}" name="${field("name")}" value="${name}">
      <input type="radio" name="${field("kind")}" value="x"><input type="radio" name="${field("kind")}" value="y">
      ${hidden(field(names.position), id && key + 1)} ${names.flag(field)}
      ${actions.map((action) => button(action)).join("")} ${button("copyDown", `data-nested-form-fields-param="name"`)}
      ${hasList ? listMarkup(form, depth + 1, field(names.nested), children, id) : ""}`
    return shape.item(inside) + names.identity(field, id, { list, key, parentId })
  }

  const borrows = isTree && depth > 0
  const own = depth === 0 ? { ...settings, min: LIMITS.topMin } : { ...settings, history: undefined }
  const given = Object.entries({ ...own, max: LIMITS.max, group: isTree ? "nodes" : `level ${depth}` })
  const attributes = `data-controller="nested-form" data-action="paste->nested-form#paste"
    ${values(Object.fromEntries(given.filter(([, value]) => value !== undefined)))}
    ${borrows ? `data-nested-form-borrow="${names.nested}"` : ""}`
  const template = borrows
    ? ""
    : `<template data-nested-form-template="${placeholder}">${item({}, placeholder)}</template>`
  const controls = [
    button("add", `data-placeholder="${placeholder}"`),
    button("sort", `data-nested-form-by-param="name"`),
    ...["clear", "undo", "redo", "reset"].map((action) => button(action)),
  ]
  const management = names.management?.(list, records.length) ?? ""
  return management + shape.list(attributes, records.map(item).join(""), template + controls.join(""))
}

/** `keys` says which rule the posted keys must follow. */
function variant(keys, names, shape, isTree, settings) {
  return (history) => {
    const form = { names, shape: SHAPES[shape], isTree, settings: { ...settings, history } }
    return { html: listMarkup(form, 0, names.root, RECORDS), keys, isTree, history, ...LIMITS }
  }
}

/** Each takes the `history` value. The animation never ends by itself, so exits overlap. */
export const GROUPED_FORMS = {
  "a Rails survey in tables": variant("stable", RAILS, "table", false),
  "a Rails tree in bullets, with animation": variant("stable", RAILS, "bullets", true, {
    animation: "fade",
    animationDuration: 600_000,
  }),
  "a tree with plain names and no container": variant("stable", PLAIN, "no container", true),
  "a tree with reindex, in tables": variant("screen order", RAILS, "table", true, { reindex: true }),
  "a Django survey": variant("formset", DJANGO, "boxes", false),
  "a Django tree": variant("formset", DJANGO, "boxes", true),
  "an ASP.NET tree": variant("listed", ASP_NET, "boxes", true),
}
