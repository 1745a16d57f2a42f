import { expect, isFullBuild, test } from "../support/form_page.js"
import { button, list, saved, subtasks } from "../support/markup.js"
import { stream } from "../support/streams.js"

const sortable = { sortable: true, sortHandle: ".handle" }

const prefilled = { name: "p", subtasks: [{ name: "p1" }] }

/** Nesting, limits, dragging, animation, numbers and prefill, all at once. */
const fullOptions = (records, animationDuration) => ({
  records,
  settings: { ...sortable, max: 4, animation: "slide", animationDuration, items: [prefilled] },
  fields: (own, record) =>
    `<b data-nested-form-number></b>${subtasks({ settings: { ...sortable, initial: 1 } })(own, record)}`,
  controls: button("undo") + button("reset"),
})

/** The same items with nesting and limits alone: the server renders what `items` and `initial` would. */
const coreOptions = (records) => ({
  records: [...records, prefilled],
  settings: { max: 4 },
  fields: (own, record) => subtasks()(own, { subtasks: [{}], ...record }),
})

const busyList = (records = saved("a"), options = {}, animationDuration = 40) =>
  list({
    ...(isFullBuild() ? fullOptions : coreOptions)(records, animationDuration),
    noun: "task",
    attributes: `id="list"`,
    ...options,
  }).replace(`<div data-nested-form-target="container"`, `<div id="items" data-nested-form-target="container"`)

/** Entries of `form.order()`, without the positions on the core build, which does not keep them. */
const comparable = (order) => (isFullBuild() ? order : order.map((entry) => entry.replace(/@.*/, "")))

async function expectInOrder(form, names) {
  const { page } = form
  await expect(page.locator("[class*=nested-form-e], [data-turbo-preview], [aria-busy]")).toHaveCount(0)
  await expect(page.locator(".task:visible")).toHaveCount(names.length)
  if (isFullBuild())
    await expect(page.locator(".task:visible > b")).toHaveText(names.map((_, index) => String(index + 1)))
  expect(comparable(await form.order()).filter((entry) => !entry.startsWith("-"))).toEqual(
    comparable(names.map((name, index) => `${name}@${index + 1}`)),
  )
  await expect(page.locator(".nested-form-live-region")).toHaveCount(
    await page.locator("[data-controller=nested-form]").count(),
  )
  expect(await form.button("add task").isDisabled()).toBe(names.length >= 4)
  expect(await form.repeatedIds()).toEqual([])
}

/** The list holds these names, and still adds. Then "z" gets to the top: by a drag, or by a removal and an add. */
async function expectRight(form, names) {
  await expectInOrder(form, names)
  await form.add("z", "add task")
  await expectInOrder(form, [...names, "z"])
  if (isFullBuild()) {
    await form.drag(
      form.page.locator(".task:visible > .handle").last(),
      form.page.locator(".task:visible").first(),
      "above",
    )
  } else {
    await form.click("remove task", names.length)
    await form.run(() => controllerOf().addItem({ index: 0 }))
    await form.field("name").fill("z")
  }
  await expectInOrder(form, ["z", ...names])
}

const afterLoad = (form, step) =>
  form.run(
    (step) =>
      new Promise((loaded) => {
        document.addEventListener("turbo:load", () => loaded(), { once: true })
        if (typeof step === "number") history.go(step)
        else Turbo.visit(step.url, step.options)
      }),
    step,
  )

async function leave(form) {
  await form.serve("<h1>Elsewhere</h1>", form.options, "-other")
  await afterLoad(form, { url: `${form.address}-other` })
}

const morphHead = `<meta name="turbo-refresh-method" content="morph">`
const itemOf = (html) =>
  /<div class="nested-fields[^]*?(?=<\/div>\s*<template data-nested-form-template="NEW_RECORD")/.exec(html)[0]

test("Back and Forward double nothing, and keep what was edited @core", async ({ form }) => {
  await form.open(busyList(saved("a", "gone")), { turbo: true })
  await form.click("remove task", 1)
  await form.add("b", "add task")
  await leave(form)
  for (const step of [-1, 1, -1]) await afterLoad(form, step)
  expect(await form.names()).toEqual(["a", "", "p", "p1", "b", ""])
  await expectRight(form, ["a", "p", "b"])
  await form.click("remove task")
  expect(comparable(await form.order())).toEqual(comparable(["a@1", "-102", "p@2", "b@3"]))
})

test("a page cached in the middle of animations comes back at rest, and undo still works", async ({ form }) => {
  await form.open(busyList(saved("a"), {}, 600_000), { turbo: true })
  await form.run(() => [
    controllerOf().addItem({ data: { name: "b" } }),
    controllerOf().removeItem(0),
    controllerOf().removeItem(0),
  ])
  // A copy of the page is what Turbo caches. This one is taken before anything disconnects.
  await form.run(() => document.body.replaceWith(document.body.cloneNode(true)))
  await expectInOrder(form, ["b"])
  await form.click("undo")
  expect(await form.order()).toEqual(["a@1", "b@2"])
})

test("a cached preview gives way to the server's page", async ({ form }) => {
  await form.open(busyList(), { turbo: true })
  await form.add("unsaved", "add task")
  await leave(form)
  await form.run(() => {
    window.previews = []
    document.addEventListener(
      "nested-form:ready",
      ({ target, detail }) => target.id === "list" && window.previews.push(detail.count),
    )
    // Turbo skips the preview if the server answers first, so the request waits for it.
    document.addEventListener(
      "turbo:before-fetch-request",
      (request) => {
        request.preventDefault()
        document.addEventListener("nested-form:ready", () => request.detail.resume(), { once: true })
      },
      { once: true },
    )
  })
  await afterLoad(form, { url: form.address })
  expect(await form.run(() => window.previews)).toEqual([3, 2])
  await expectRight(form, ["a", "p"])
})

test("a page that stays after turbo:before-cache goes on working", async ({ form }) => {
  await form.open(busyList(), { turbo: true })
  await form.run(() => document.dispatchEvent(new Event("turbo:before-cache")))
  await expectRight(form, ["a", "p"])
})

test("a 422 renders the server's state", async ({ form, page }) => {
  await form.open(busyList(), { turbo: true })
  await form.serve(
    `<h1>Invalid</h1>${busyList([
      { name: "a", id: 1, flag: "true" },
      { name: "b", position: 1 },
    ])}`,
  )
  await form.click("Save")
  await expect(page.locator("h1")).toBeVisible()
  await expectRight(form, ["b", "p"])
})

for (const [kind, attributes] of [
  ["a frame's new content", ""],
  ["a frame morph", `refresh="morph"`],
]) {
  test(`the list is right after ${kind}`, async ({ form, page }) => {
    const framed = (html) => `<turbo-frame id="frame" ${attributes}>${html}</turbo-frame>`
    const load = (reload) =>
      form.run(
        ([url, reload]) => {
          const frame = document.querySelector("turbo-frame")
          if (reload) frame.reload()
          else frame.src = url
          return frame.loaded
        },
        [`${form.address}-frame`, reload],
      )
    await form.open(framed(""), { turbo: true })
    await form.serve(framed(busyList()), form.options, "-frame")
    await load(false)
    await form.add("unsaved", "add task")
    await form.serve(framed(busyList(saved("b"))), form.options, "-frame")
    await load(true)
    await expect(page.locator("[value=b]")).toBeVisible()
    await expectRight(form, ["b", "p"])
  })
}

for (const [kind, morph] of Object.entries({
  page: async (form, html) => {
    await form.serve(html)
    await afterLoad(form, { url: form.address, options: { action: "replace" } })
  },
  stream: (form, html) => stream(form, `action="replace" method="morph" target="list"`, html),
})) {
  test(`after a ${kind} morph the server's HTML is the truth @core`, async ({ form, page }) => {
    await form.open(busyList(saved("a", "b")), { turbo: true, head: morphHead })
    await form.run(() => (document.getElementById("list").survived = true))
    await form.click("remove task")
    await form.add("x", "add task")
    await form.add("y", "add task")
    await morph(
      form,
      busyList([
        { name: "c", id: 7, position: 1 },
        { name: "d", id: 8, flag: "true" },
      ]),
    )
    await expect(page.locator("#list")).toHaveJSProperty("survived", true)
    expect(await form.names()).toEqual(["c", "", "p", "p1"])
    await expectRight(form, ["c", "p"])
    await form.click(isFullBuild() ? "reset" : "remove task")
    await form.click("remove task")
    expect(comparable(await form.order())).toEqual(comparable(["-7", "-8", "p@1"]))
  })

  test(`a ${kind} morph during an exit keeps the item that the server sent`, async ({ form }) => {
    const html = busyList([{ name: "a", position: 1 }], {}, 600_000).replaceAll("[_destroy]", "[other]")
    await form.open(html, { turbo: true, head: morphHead })
    await form.click("remove task")
    await morph(form, html)
    await expectInOrder(form, ["a", "p"])
  })
}

test("streams append, replace, morph and remove items @core", async ({ form }) => {
  const item = (name, position) =>
    itemOf(busyList([], { records: [{ name, id: 9, position, attributes: `id="nine"` }] })).replace(
      /tasks_attributes(\]\[|_)0/g,
      (found) => found.replace("0", "9"),
    )
  await form.open(busyList(), { turbo: true })
  await stream(form, `action="append" target="items"`, item("s", 1))
  await expectInOrder(form, ["a", "p", "s"])
  const withoutId = (html) => html.replace(/<input[^>]*\[id\][^>]*>$/, "")
  await stream(form, `action="replace" target="nine"`, withoutId(item("t", 1)))
  await expectInOrder(form, ["a", "p", "t"])
  await stream(form, `action="replace" method="morph" target="nine"`, withoutId(item("u", 1)))
  await expectInOrder(form, ["a", "p", "u"])
  await stream(form, `action="remove" target="nine"`)
  await expectRight(form, ["a", "p"])
})

test("reset keeps what a stream brought", async ({ form }) => {
  await form.open(busyList([]), { turbo: true })
  await stream(form, `action="append" target="items"`, itemOf(busyList(saved("s"))))
  await form.field("name", 2).fill("typed")
  await form.click("reset")
  expect(await form.names()).toEqual(["p", "p1", "s", ""])
})

test("a list in a dialog works", async ({ form }) => {
  await form.open(`<dialog>${busyList()}</dialog>`, { turbo: true })
  await form.run(() => document.querySelector("dialog").showModal())
  await expectRight(form, ["a", "p"])
})

test("a list that is inserted after load, taken out and put back works", async ({ form }) => {
  await form.open(`<div id="slot"></div>`, { turbo: true })
  await stream(form, `action="update" target="slot"`, busyList())
  await form.run(async () => {
    const list = document.getElementById("list")
    list.remove()
    await new Promise(requestAnimationFrame)
    document.getElementById("slot").append(list)
  })
  await expectRight(form, ["a", "p"])
})

test("two lists in one form leave each other alone", async ({ form }) => {
  const other = busyList(saved("o"), {
    prefix: "project[others_attributes]",
    noun: "other",
    attributes: "",
    controls: "",
  }).replace(`id="items"`, "")
  await form.open(busyList() + other, { turbo: true })
  await leave(form)
  await afterLoad(form, -1)
  const before = (await form.posted()).project.others_attributes
  await expectRight(form, ["a", "p"])
  expect((await form.posted()).project.others_attributes).toEqual(before)
})

test("a list with no template goes on adding after Back, with its first item gone", async ({ form }) => {
  await form.open(list({ records: [{ name: "a" }], template: false }).replace("[_destroy]", "[other]"), { turbo: true })
  await form.click("remove")
  await leave(form)
  await afterLoad(form, -1)
  await form.add("b")
  expect(await form.tasks()).toMatchObject([{ name: "b" }])
})

test("a morph that gives a child's id input to another record keeps that input", async ({ form }) => {
  const family = (children) => busyList([{ name: "a", id: 1, position: 1, subtasks: children }])
  await form.open(family(saved("x", "y")), { turbo: true })
  const html = family([{ name: "z", id: 9, position: 1 }]).replace(/subtasks_attributes(\]\[|_)0/g, (found) =>
    found.replace("0", "5"),
  )
  await stream(form, `action="replace" method="morph" target="list"`, html)
  expect((await form.tasks())[0].subtasks_attributes).toEqual([
    { name: "z", id: "9", position: "1", _destroy: "false" },
  ])
})
