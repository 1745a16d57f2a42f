import { inputs, repeat } from "./contenders.js"

const idOf = (prefix, key) => `${prefix}_${key}_id`.replace(/\W+/g, "_").replaceAll("__", "_")

/** The list as people run it: a11y, positions and numbers on, and saved items with their id inputs. */
export function fullList({
  count = 0,
  items = [],
  prefix = "project[tasks_attributes]",
  placeholder = "NEW_RECORD",
  nested = () => "",
  attributes = "",
  add = "",
  controls = "",
  isCore = false,
  firstId = 1,
  hasTemplate = true,
}) {
  const actions = isCore ? ["remove"] : ["remove", "duplicate", "moveDown"]
  const item = (
    key,
  ) => `<div class="item nested-fields">${isCore ? "" : "<b data-nested-form-number></b>"}${inputs(key, prefix)}
    <input type="hidden" name="${prefix}[${key}][position]" value="${key === placeholder ? "" : key + 1}">
    ${actions.map((action) => control(action)).join("")}
    ${nested(`${prefix}[${key}]`)}</div>${key === placeholder ? "" : `<input type="hidden" name="${prefix}[${key}][id]" id="${idOf(prefix, key)}" value="${key + firstId}">`}`
  return `<div data-controller="nested-form" ${attributes}><div data-nested-form-target="container">${repeat(count, item)}</div>
    ${items.length > 0 ? `<script type="application/json" data-nested-form-target="data">${JSON.stringify(items)}</script>` : ""}
    ${hasTemplate ? `<template data-nested-form-template="${placeholder}">${item(placeholder)}</template>` : ""}
    ${control("add", `data-placeholder="${placeholder}" ${add}`)}${controls}</div>`
}

export const control = (action, attributes = "") =>
  `<button type="button" class="${action}" data-action="nested-form#${action}" ${attributes}>${action}</button>`

export const records = (count, extra) =>
  Array.from({ length: count }, (_, index) => ({ name: `Task ${index}`, estimate: index, ...extra }))

/** The same list under each way of keying it. */
export const KEYINGS = {
  "Rails names": (options) => fullList(options),
  reindex: (options) =>
    fullList({ ...options, attributes: `${options.attributes ?? ""} data-nested-form-reindex-value="true"` }),
  formset: (options) =>
    ["TOTAL", "INITIAL"]
      .map((name) => `<input type="hidden" name="tasks-${name}_FORMS" value="${options.count ?? 0}">`)
      .join("") +
    fullList(options)
      .replace(
        /<input type="hidden" name="([^"]+)\[position\]"/g,
        `<input type="checkbox" hidden name="$1[DELETE]"><input type="hidden" name="$1[ORDER]"`,
      )
      .replace(/project\[tasks_attributes\]\[(\w+)\]\[(\w+)\]/g, "tasks-$1-$2")
      .replaceAll("project_tasks_attributes_", "id_tasks_"),
}
