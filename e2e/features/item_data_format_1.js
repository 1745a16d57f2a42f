import { everyControl, list, subtasks, templateList } from "../support/markup.js"

const correct = (own, group) => `<input type="radio" name="${group}[correct]" value="${/(\w+)\]$/.exec(own)[1]}">`
const inner = (own) => everyControl(own) + correct(own, own.replace(/\[subtasks_attributes.*/, ""))
const fields = (own, record) =>
  `${everyControl(own)} ${correct(own, "project")} <input name="${own}[address_attributes][city]">
  <input type="file" name="${own}[photo]"> ${subtasks({ fields: inner })(own, record)}`

const management = ["TOTAL", "INITIAL"].map((name) => `<input type="hidden" name="form-${name}_FORMS" value="0">`)
const formsetItem = `<div class="nested-fields"><input name="form-__prefix__-title">
  <input type="date" name="form-__prefix__-day" value="2027-01-01">
  <input type="hidden" name="initial-form-__prefix__-day" value="2027-01-01">
  <input type="checkbox" name="form-__prefix__-DELETE"></div>`

/** The markup from which the samples of both formats were taken. */
export const FORMS = {
  rails: (settings) => list({ fields, settings }),
  django: (settings) => templateList(formsetItem, settings, management.join("")).replace("NEW_RECORD", "__prefix__"),
}

/** What the form posts, with keys by order of appearance, as fresh ones come from the clock. */
export function withPlainKeys(entries) {
  const keys = []
  const plain = (key) => (keys.includes(key) ? keys.indexOf(key) : keys.push(key) - 1)
  return entries.map((entry) => entry.join("=").replace(/\d{13}/g, plain)).sort()
}
