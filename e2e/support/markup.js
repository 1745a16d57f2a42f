export const escape = (text) => String(text).replace(/[&"<]/g, (character) => `&#${character.charCodeAt(0)};`)

export function values(settings = {}, identifier = "nested-form") {
  return Object.entries(settings)
    .map(([name, value]) => {
      const text = typeof value === "object" ? JSON.stringify(value) : value
      return `data-${identifier}-${name.replace(/[A-Z]/g, "-$&").toLowerCase()}-value="${escape(text)}"`
    })
    .join(" ")
}

export const button = (action, attributes = "", label = action) =>
  `<button type="button" data-action="nested-form#${action}" ${attributes}>${label}</button>`

export const hidden = (name, value = "") => `<input type="hidden" name="${name}" value="${escape(value)}">`

export const idOf = (name) => name.replace(/\]\[|\[/g, "_").replace("]", "")

export const text = (name, value = "", attributes = "") =>
  `<label for="${idOf(name)}">Name</label> <input id="${idOf(name)}" name="${name}" value="${escape(value)}" ${attributes}>`

/** One item of `list`, with its id input if the record has an id. */
export function listItem(
  key,
  record,
  { prefix = "project[tasks_attributes]", fields = () => "", actions = ["remove"], noun = "" } = {},
) {
  const own = `${prefix}[${key}]`
  return `<div class="nested-fields ${noun}" ${record.attributes ?? ""}>
      <span class="handle">::</span> ${text(`${own}[name]`, record.name)} ${fields(own, record)}
      ${hidden(`${own}[position]`, record.position)} ${hidden(`${own}[_destroy]`, record.flag ?? "false")}
      ${actions.map((action) => button(action, "", `${action} ${noun}`)).join("")}
    </div>${record.id ? hidden(`${own}[id]`, record.id) : ""}`
}

/**
 * A list as Rails prints it. Each record is a name, or `{ name, id, flag, position, ... }`. With an id, the id input
 * follows the item. `fields(prefix, record)` adds markup to each item, the template's included.
 */
export function list({
  prefix = "project[tasks_attributes]",
  placeholder = "NEW_RECORD",
  records = [],
  settings,
  fields = () => "",
  actions = ["remove"],
  controls = "",
  attributes = "",
  add = "",
  noun = "",
  template = true,
} = {}) {
  const item = (key, record) => listItem(key, record, { prefix, fields, actions, noun })
  return `<div data-controller="nested-form" ${values(settings)} ${attributes}>
    <div data-nested-form-target="container">${records.map((record, key) => item(key, record)).join("")}</div>
    ${template ? `<template data-nested-form-template="${placeholder}">${item(placeholder, {})}</template>` : ""}
    ${button("add", `data-placeholder="${placeholder}" ${add}`, `add ${noun}`)} ${controls}
  </div>`
}

/** Saved records with these names, and ids from 101. */
export const saved = (...names) => names.map((name, index) => ({ name, id: 101 + index, position: index + 1 }))

/** For `fields`: a list of subtasks in each item, from the record's `subtasks`. */
export const subtasks =
  (options = {}) =>
  (prefix, record) =>
    list({
      prefix: `${prefix}[subtasks_attributes]`,
      placeholder: "NEW_SUBTASK",
      noun: "subtask",
      records: record.subtasks,
      ...options,
    })

/** A list whose only content is this template, its add button and the rest. */
export const templateList = (html, settings, rest = "") =>
  `<div data-controller="nested-form" ${values(settings)}>
    <template data-nested-form-template="NEW_RECORD">${html}</template> ${button("add")} ${rest}
  </div>`

export const everyControl = (own) => `
  <textarea name="${own}[notes]"></textarea>
  <input type="number" step="any" name="${own}[amount]" value="1">
  <input type="date" name="${own}[day]"> <input type="datetime-local" name="${own}[at]"> <input type="time" name="${own}[time]">
  <input type="range" name="${own}[level]"> <input type="color" name="${own}[color]">
  <input type="password" name="${own}[secret]"> ${hidden(`${own}[owner_id]`)}
  <select name="${own}[size]"><option></option><option>1</option><option selected>2</option><option>3</option></select>
  <select name="${own}[billable]"><option></option><option>true</option><option>false</option></select>
  ${hidden(`${own}[tags][]`)}<select multiple name="${own}[tags][]"><option>a</option><option>b</option><option>c</option></select>
  ${["mo", "tu", "we"].map((day) => `<input type="checkbox" name="${own}[days][]" value="${day}">`).join("")}
  <input type="radio" name="${own}[kind]" value="bug" checked><input type="radio" name="${own}[kind]" value="idea">
  ${hidden(`${own}[done]`, 0)}<input type="checkbox" name="${own}[done]" value="1">
  <input type="checkbox" name="${own}[urgent]" checked>
  <div contenteditable data-nested-form-field="story"></div>`
