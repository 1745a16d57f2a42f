import { expect } from "../support/form_page.js"
import { connected, ORIGIN, stored } from "./support.js"

/** Opens a new example, and returns what is stored for it. */
export async function open(form, path) {
  await form.page.goto(`${ORIGIN}/${path}/new`)
  await connected(form)
  return stored(new URL(form.page.url()).pathname.replace("/edit", ""))
}

export const nameOf = ({ title, text, name }) => title ?? text ?? name
const innerOf = ({ questions, children }) => questions ?? children ?? []
export const flat = (records) => records.flatMap((record) => [record, ...flat(innerOf(record))])

/** Stored records in short, such as "Trip(Where When) New+". A plus marks a record that did not have this name before. */
export function outline(records, before) {
  const known = new Set(flat(before).map((record) => nameOf(record) + record.id))
  const write = (record, index) => {
    expect(record.position, `the position of ${nameOf(record)}`).toBe(index + 1)
    const inner = innerOf(record).map(write).join(" ")
    return nameOf(record) + (known.has(nameOf(record) + record.id) ? "" : "+") + (inner && `(${inner})`)
  }
  return records.map(write).join(" ")
}

export const answered = (sections) =>
  flat(sections)
    .filter(({ answers }) => answers?.length)
    .map(nameOf)
    .sort()

/** The item whose text field holds this now. */
export async function item(form, text) {
  const id = await form.run(
    (text) => [...document.querySelectorAll("[type=text]")].find(({ value }) => value === text).id,
    text,
  )
  return form.page.locator(`#${id}`).locator("xpath=ancestor::*[contains(@class, 'nested-fields')][1]")
}

export const handle = async (form, text) => (await item(form, text)).locator(".nested-form-handle").first()
export const listIn = async (form, text) => (await item(form, text)).locator("[data-controller]").first()
export const press = async (form, text, name) =>
  (await item(form, text)).getByRole("button", { name, exact: true }).first().click()
