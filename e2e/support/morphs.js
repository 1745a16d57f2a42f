// For the tests of `keep-edits`: a list of tasks, ways to morph it, and a short form of what it posts.
import { expect } from "./form_page.js"
import { button, hidden, list } from "./markup.js"
import { stream } from "./streams.js"

export const head = `<meta name="turbo-refresh-method" content="morph">`
export const actions = ["remove", "moveUp", "moveDown"]

/** Records from "a1 b2": a name and an id each. `extra` has more for some, by id. */
export const rows = (text, extra = {}) =>
  text.split(" ").map((word, index) => {
    const [, name, id] = /(\D+)(\d+)/.exec(word)
    return { name, id, position: index + 1, ...extra[id] }
  })

export const details = (own, { note = "", lock }) =>
  `<input name="${own}[note]" value="${note}"> ${lock === undefined ? "" : hidden(`${own}[lock_version]`, lock)}`

export const tasks = (records, { settings, ...options } = {}) =>
  list({
    records: typeof records === "string" ? rows(records) : records,
    settings: { keepEdits: true, ...settings },
    fields: details,
    actions,
    controls: button("undo") + button("reset"),
    attributes: `id="list"`,
    ...options,
  }).replace(`<div data-nested-form-target="container"`, `<div id="items" data-nested-form-target="container"`)

const containerOf = (html) =>
  /<div id="items"[^]*?(?=\s*<template data-nested-form-template="NEW_RECORD")/.exec(html)[0]
const framed = (html) => `<turbo-frame id="frame" refresh="morph">${html}</turbo-frame>`

export async function refresh(form, html) {
  await form.serve(html)
  await form.run(
    () =>
      new Promise((loaded) => {
        document.addEventListener("turbo:load", () => loaded(), { once: true })
        Turbo.visit(location.href, { action: "replace" })
      }),
  )
  await form.settle()
}

export async function open(form, html) {
  await form.open(html, { turbo: true, head })
  await form.run(() => {
    window.conflicts = []
    document.addEventListener("nested-form:conflict", ({ detail: { wrapper, name, mine, theirs } }) =>
      window.conflicts.push({
        item: wrapper.isConnected && wrapper.querySelector("[name$='[name]']").value,
        name,
        mine,
        theirs,
      }),
    )
  })
}

export const morphList = (form, html) => stream(form, `action="replace" method="morph" target="list"`, html)

export const MORPHS = {
  page: { open, morph: refresh },
  frame: {
    async open(form, html) {
      await open(form, framed(""))
      await form.serve(framed(html), form.options, "-frame")
      await form.run(
        (src) => Object.assign(document.querySelector("turbo-frame"), { src }).loaded,
        `${form.address}-frame`,
      )
      await form.settle()
    },
    async morph(form, html) {
      await form.serve(framed(html), form.options, "-frame")
      await form.run(() => document.querySelector("turbo-frame").reload())
      await form.settle()
    },
  },
  stream: { open, morph: morphList },
  "container's stream": {
    open,
    morph: (form, html) => stream(form, `action="replace" method="morph" target="items"`, containerOf(html)),
  },
  "container's children": {
    open,
    morph: (form, html) =>
      stream(form, `action="update" method="morph" target="items"`, containerOf(html).replace(/^<.*?>|<\/div>$/g, "")),
  },
}

/** What is posted, in short: "a1 new -2 b3(x7)", a name and an id each. The positions must count the live items. */
function outline(records = []) {
  const live = records.filter(({ _destroy }) => _destroy !== "true")
  expect(live.map(({ position }) => position)).toEqual(live.map((_, index) => String(index + 1)))
  const describe = ({ name, id = "", note, subtasks_attributes: children }) =>
    `${name}${id}${note ? `:${note}` : ""}${children ? `(${outline(children)})` : ""}`
  return records.map((record) => (live.includes(record) ? describe(record) : `-${record.id}`)).join(" ")
}

export async function expectPosted(form, expected) {
  expect(outline(await form.tasks())).toBe(expected)
  const names = (await form.entries()).map(([name]) => name)
  expect(names).toEqual([...new Set(names)])
  expect(await form.names()).toEqual(expected.replace(/:\w+/g, "").match(/[a-z]+/gi))
  expect(await form.repeatedIds()).toEqual([])
}

export const conflicts = (form) => form.run(() => window.conflicts.splice(0))

export const STREAM = "text/vnd.turbo-stream.html"
export const morphOf = (html) =>
  `<turbo-stream action="replace" method="morph" target="list"><template>${html}</template></turbo-stream>`

/** Begins a submit. The result answers it, and waits for what follows. */
export async function autosave(form) {
  let hold
  const request = new Promise((arrived) => (hold = arrived))
  await form.page.route(form.address, (route) => (route.request().method() === "POST" ? hold(route) : route.fallback()))
  await form.run(() => {
    const heard = (name) => new Promise((done) => addEventListener(name, () => done(), { once: true }))
    Object.assign(window, { ended: heard("turbo:submit-end"), rendered: heard("turbo:render") })
    document.forms[0].requestSubmit()
  })
  const route = await request
  return async (response, { renders = false } = {}) => {
    await (response ? route.fulfill(response) : route.abort())
    await form.run(async (renders) => {
      await (renders ? window.rendered : window.ended)
    }, renders)
    await form.settle()
    await expect(form.page.locator("turbo-stream")).toHaveCount(0)
    await form.settle()
  }
}
