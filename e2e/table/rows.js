// The rows of the field table. The test and the page both load this file.
//
// A row has three `values`, as item data: a new item's, and two others, which the cells call "blank", "A" and "B".
// `html` is what a server prints for a value. The other functions get the box around that markup, in the page.

import { combobox, PARTS } from "./combobox.js"

const one = (box, selector = "[name]") => box.querySelector(selector)
const all = (box, selector) => [...box.querySelectorAll(selector)]
const idOf = (name) => name.replace(/\W+/g, "_")
const escape = (text) => text.replaceAll("<", "&lt;")
const withoutTags = (html) => html.replace(/<.*?>/g, "")
const hidden = (name, value, more = "") => `<input type="hidden" name="${name}" value="${escape(value)}" ${more}>`

function type(control, value) {
  control.value = value
  for (const name of ["input", "change"]) control.dispatchEvent(new Event(name, { bubbles: true }))
}

const options = (names, chosen) =>
  names.map((name) => `<option ${[chosen].flat().includes(name) ? "selected" : ""}>${name}</option>`).join("")

const boxes = (kind, name, chosen) =>
  ["S", "M", "L"]
    .map((size) => {
      const tick = [chosen].flat().includes(size) ? "checked" : ""
      return `<label><input type="${kind}" name="${name}" value="${size}" ${tick}> ${size}</label>`
    })
    .join("")

const TEXT = {
  values: ["", "one", "two"],
  html: (name, value) => `<input id="${idOf(name)}" name="${name}" value="${value}">`,
  enter: (box, value) => type(one(box), value),
  shown: (box) => one(box).value,
  /** What `shown` and a summary must give, and what the form must post. */
  shows: (value) => [value].flat().join(", "),
  posts: (value) => [value].flat(),
  /** There must be exactly one of each of these. */
  parts: ["[name]"],
  /** For typing through a morph: where, and the keys before and after it, which make A of a blank field. */
  typing: { into: "[name]", before: "on", after: "e" },
}

const SELECT = {
  ...TEXT,
  values: ["S", "M", "L"],
  html: (name, value, more = "") =>
    `<select id="${idOf(name)}" name="${name}" ${more}>${options(["S", "M", "L"], value)}</select>`,
  typing: undefined,
  /** What makes A of a blank field that has the focus, where `typing` does not. A step may wait `until` a part shows. */
  keys: ["M"],
}

const press = (key) => ({ press: key })

const SELECT2 = {
  ...SELECT,
  recipe: "Select2",
  html: (name, value) => `<div data-controller="select2">${SELECT.html(name, value)}</div>`,
  enter: (box, value) => void window.$(one(box)).val(value).trigger("change"),
  shown: (box) => one(box, ".select2-selection__rendered")?.textContent,
  parts: [".select2-container"],
  keys: [press("Enter"), press("ArrowDown"), press("Enter")],
}

const GROUP = {
  ...SELECT,
  enter(box, value) {
    for (const input of all(box, "input")) if (input.checked !== [value].flat().includes(input.value)) input.click()
  },
  shown: (box) => TEXT.shows(all(box, ":checked").map(({ value }) => value)),
  parts: ["[value=M]"],
}

const TICK = {
  ...SELECT,
  values: [false, true, false],
  enter: (box, value) => one(box, ".tick").checked === value || one(box, ".tick").click(),
  shown: (box) => (one(box, ".tick").checked ? "Gift" : ""),
  shows: (value) => (value ? "Gift" : ""),
  /** What a spreadsheet has for the value, where that is not what the field shows. */
  cell: (value) => (value ? "TRUE" : "FALSE"),
  parts: [".tick"],
  keys: [" "],
}

const DATE_PARTS = ["1i", "2i", "3i"]
const numbersIn = (date) => (date ? date.split("-").map((part) => String(Number(part))) : ["", "", ""])

export const ROWS = {
  text: TEXT,
  number: {
    ...TEXT,
    values: ["", "12.5", "-5"],
    html: (name, value) => `<input type="number" step="any" id="${idOf(name)}" name="${name}" value="${value}">`,
    typing: { into: "[name]", before: "12.", after: "5" },
  },
  date: {
    ...TEXT,
    values: ["", "2027-03-05", "2031-11-23"],
    html: (name, value) => `<input type="date" id="${idOf(name)}" name="${name}" value="${value}">`,
    typing: { into: "[name]", before: "030520", after: "27" },
  },
  textarea: { ...TEXT, html: (name, value) => `<textarea name="${name}">${value}</textarea>` },
  select: SELECT,
  "multiple select": {
    ...SELECT,
    values: [[], ["S", "L"], ["M"]],
    html: (name, value) => SELECT.html(`${name}[]`, value, "multiple"),
    enter(box, value) {
      for (const option of one(box).options) option.selected = value.includes(option.value)
      one(box).dispatchEvent(new Event("change", { bubbles: true }))
    },
    shown: GROUP.shown,
    // Firefox would take the space for part of a search that a letter has begun.
    keys: [press("Home"), press("Control+ArrowDown"), press("Control+ArrowDown"), press("Control+Space")],
  },
  "checkbox with a hidden twin": {
    ...TICK,
    html: (name, value) =>
      `${hidden(name, "0")}<label><input type="checkbox" class="tick" name="${name}" value="1" ${value ? "checked" : ""}> Gift</label>`,
    posts: (value) => (value ? ["0", "1"] : ["0"]),
  },
  "checkbox group": {
    ...GROUP,
    values: [[], ["S", "L"], ["M"]],
    html: (name, value) => boxes("checkbox", `${name}[]`, value),
    keys: [" ", press("Tab"), press("Tab"), " "],
  },
  radios: { ...GROUP, html: (name, value) => boxes("radio", name, value), keys: [press("ArrowDown")] },
  file: {
    ...SELECT,
    values: ["", "a.txt", ""],
    html: (name) => `<input type="file" name="${name}">`,
    enter(box, value) {
      const transfer = new DataTransfer()
      if (value) transfer.items.add(new File([value], value))
      one(box).files = transfer.files
      one(box).dispatchEvent(new Event("change", { bubbles: true }))
    },
    shown: (box) => one(box).files[0]?.name ?? "",
    lacks: {
      data: "neither JSON nor a cell holds a file",
      server: "a server cannot choose a file",
      keys: "a file is chosen in a dialog",
    },
  },
  "a date in parts": {
    ...SELECT,
    values: ["", "2027-03-05", "2031-11-23"],
    html(name, value) {
      const choices = [
        ["2027", "2031"],
        ["3", "11"],
        ["5", "23"],
      ]
      const select = (part, at) =>
        `<select name="${name.replace(/\]$/, `(${part})]`)}">${options(["", ...choices[at]], numbersIn(value)[at])}</select>`
      return DATE_PARTS.map(select).join("")
    },
    enter: (box, value) => all(box, "select").forEach((select, at) => type(select, numbersIn(value)[at])),
    shown: (box) =>
      all(box, "select")
        .flatMap(({ value }) => (value ? value.padStart(2, "0") : []))
        .join("-"),
    posts: numbersIn,
    keys: ["2027", press("Tab"), "3", press("Tab"), "5"],
    parts: DATE_PARTS.map((part) => `[name*="${part}"]`),
  },
  contenteditable: {
    ...TEXT,
    html: (name, value) => `<div contenteditable data-nested-form-field="f">${value}</div>${hidden(name, value)}`,
    enter(box, value) {
      one(box, "div").textContent = value
      one(box, "div").dispatchEvent(new Event("input", { bubbles: true }))
    },
    shown: (box) => one(box, "div").textContent,
    typing: { ...TEXT.typing, into: "[contenteditable]" },
  },
  Trix: {
    ...TEXT,
    needs: ["trix"],
    values: ["", "<div>one</div>", "<div>two</div>"],
    html: (name, value) =>
      `${hidden(name, value, `id="${idOf(name)}"`)}<trix-editor input="${idOf(name)}"></trix-editor>`,
    enter: (box, value) => one(box, "trix-editor").editor.loadHTML(value),
    shown: (box) => one(box, "trix-editor").textContent,
    shows: withoutTags,
    parts: ["trix-editor", "trix-toolbar"],
    typing: { ...TEXT.typing, into: "trix-editor" },
  },
  Lexxy: {
    ...TEXT,
    needs: ["lexxy"],
    values: ["<p><br></p>", "<p>one</p>", "<p>two</p>"],
    html: (name, value) =>
      `<lexxy-editor name="${name}" value="${withoutTags(value) && escape(value)}"></lexxy-editor>`,
    enter: (box, value) => (one(box).value = value),
    shown: (box) => one(box, ".lexxy-editor__content")?.textContent,
    shows: withoutTags,
    parts: [".lexxy-editor__content", "lexxy-toolbar"],
    typing: { ...TEXT.typing, into: ".lexxy-editor__content" },
  },
  "Tom Select": {
    ...SELECT,
    needs: ["tom-select"],
    html: (name, value) => SELECT.html(name, value, `data-controller="tom-select"`),
    enter: (box, value) => one(box).tomselect.setValue(value),
    shown: (box) => one(box, ".ts-control .item")?.textContent,
    parts: [".ts-wrapper"],
    keys: ["M", { until: ".dropdown-active .active[data-value=M]" }, press("Enter")],
  },
  "Select2 4.0": { ...SELECT2, needs: ["jquery", "select2"] },
  "Select2 4.1": { ...SELECT2, needs: ["jquery", "select2-4.1"] },
  "Choices.js": {
    ...SELECT,
    needs: ["choices"],
    recipe: "Choices.js",
    html: (name, value) => `<div data-controller="choices">${SELECT.html(name, value)}</div>`,
    enter(box, value) {
      Stimulus.getControllerForElementAndIdentifier(box.firstElementChild, "choices").choices.setChoiceByValue(value)
      one(box).dispatchEvent(new Event("change", { bubbles: true }))
    },
    shown: (box) => one(box, ".choices__list--single")?.textContent,
    parts: [".choices"],
    keys: [
      press("Enter"),
      { until: ".choices.is-open input:focus" },
      "M",
      press("Enter"),
      { until: "form:not(:has(.is-open))" },
    ],
  },
  hotwire_combobox: {
    ...SELECT,
    needs: ["combobox"],
    values: ["", "2", "1"],
    html: combobox,
    enter(box, value) {
      one(box, value ? "[role=combobox]" : ".hw-combobox__handle").click()
      if (value) one(box, `[data-value="${value}"]`).click()
      else document.body.click()
    },
    shown: (box) => one(box, "[role=combobox]").value,
    shows: (value) => PARTS[value] ?? "",
    parts: ["[role=option][data-value='1']"],
    keys: ["Lat", press("Enter")],
  },
  flatpickr: {
    ...SELECT,
    needs: ["flatpickr"],
    values: ["", "2027-03-05", "2031-11-23"],
    html: (name, value) => `<input data-controller="flatpickr" data-typed name="${name}" value="${value}">`,
    enter: (box, value) => one(box)._flatpickr.setDate(value, true),
    shown(box) {
      const text = one(box, "input:not([name])")?.value
      return text && new Date(`${text} UTC`).toISOString().slice(0, 10)
    },
    parts: ["input:not([name])"],
    keys: ["5 March 2027", press("Tab")],
  },
  IMask: {
    ...TEXT,
    needs: ["imask"],
    recipe: "IMask",
    values: ["", "123456", "654321"],
    html: (name, value) => `<div data-controller="phone"><input type="tel">${hidden(name, value)}</div>`,
    enter(box, value) {
      Stimulus.getControllerForElementAndIdentifier(box.firstElementChild, "phone").mask.unmaskedValue = value
      one(box, "[type=tel]").dispatchEvent(new Event("change", { bubbles: true }))
    },
    shown: (box) => one(box, "[type=tel]").value.replace("-", ""),
    cell: (value) => value.replace(/.../, "$&-"),
    typing: { into: "[type=tel]", before: "1234", after: "56" },
  },
  Alpine: {
    ...TEXT,
    needs: ["alpine"],
    html: (name, value) =>
      `<div x-data="{ note: '${value}' }"><input name="${name}" value="${value}" x-model="note"><output x-text="note"></output></div>`,
    shown: (box) => one(box, "output").textContent,
  },
  "a Shoelace input": {
    ...TEXT,
    needs: ["shoelace"],
    html: (name, value) => `<sl-input name="${name}" value="${value}"></sl-input>`,
    enter(box, value) {
      one(box).input.value = value
      one(box).input.dispatchEvent(new Event("input", { bubbles: true, composed: true }))
    },
    shown: (box) => one(box).input?.value,
    typing: { ...TEXT.typing, into: "input" },
  },
  "a Shoelace checkbox": {
    ...TICK,
    needs: ["shoelace"],
    html: (name, value) =>
      `<sl-checkbox class="tick" name="${name}" value="1" ${value ? "checked" : ""}>Gift</sl-checkbox>`,
    shown: (box) => (one(box).input?.checked ? "Gift" : ""),
    posts: (value) => (value ? ["1"] : []),
  },
}
