import { readdirSync } from "node:fs"
import { test as base, expect, IMPORTS } from "./support/form_page.js"
import { leaveAndGoBack } from "./support/history.js"
import { button, everyControl, hidden, list, saved, subtasks } from "./support/markup.js"
import { expectPosted, head, morphList, refresh, rows, tasks } from "./support/morphs.js"
import { stream } from "./support/streams.js"

const imports = { ...IMPORTS, "nested-form-stimulus": "/held_controller.js" }

const test = base.extend({
  /** Opens pages that have the lazy loader, and keeps the controller from them until it is released. */
  lazy: ({ form }, use) => {
    const requested = () => expect.poll(() => form.run(() => "releaseController" in window)).toBe(true)
    return use({
      requested,
      open: (html, options) => form.open(html, { boot: "/lazy_boot.js", imports, ...options }),
      async release() {
        await requested()
        await form.run(() => window.releaseController())
        await expect.poll(() => form.run(() => Boolean(controllerOf()))).toBe(true)
        await form.settle()
      },
    })
  },
})

const twoTasks = (options) =>
  list({
    records: saved("a", "b"),
    settings: { sortable: true, sortHandle: ".handle" },
    attributes: `id="list"`,
    ...options,
  })
const withoutTypes = (html) => html.replaceAll(`<button type="button"`, "<button")
const isDirty = (form) => form.run(() => controllerOf().isDirty)
const submits = (form) => form.run(() => window.submits.map(({ button }) => button))
const sentNames = (form) => form.run(() => window.submits.map(({ names }) => names))

const countSubmits = (form) =>
  form.run(() => {
    window.submits = []
    addEventListener(
      "submit",
      (event) => {
        event.preventDefault()
        const names = [...new FormData(event.target)].filter(([name]) => name.endsWith("[name]"))
        window.submits.push({ button: event.submitter.textContent, names: names.map(([, value]) => value) })
      },
      true,
    )
  })

const trix = (own, { name }) =>
  `<input type="hidden" id="body_${name}" name="${own}[body]" value="<p>Hi</p>"><trix-editor input="body_${name}"></trix-editor>`

const ARRIVALS = {
  "a visit": async (form, html) => {
    await form.serve(html, form.options, "-next")
    await form.run((address) => Turbo.visit(address), `${form.address}-next`)
  },
  "a frame": async (form, html) => {
    await form.serve(`<turbo-frame id="frame">${html}</turbo-frame>`, form.options, "-frame")
    await form.run((src) => void (document.querySelector("#frame").src = src), `${form.address}-frame`)
  },
  "a stream": (form, html) => stream(form, `action="update" target="frame"`, html),
  "a morph that adds the attribute": morphList,
}

for (const [name, arrive] of Object.entries(ARRIVALS)) {
  test(`the controller loads only when a list comes by ${name}`, async ({ form, lazy }) => {
    const html = twoTasks().replace(`"nested-form"`, `"other nested-form"`)
    const notYet = html.replace("other nested-form", "other-nested-form")
    await lazy.open(`<turbo-frame id="frame">${notYet}</turbo-frame>`, { turbo: true })
    const fetched = await form.run(() => performance.getEntriesByType("resource").map(({ name }) => name))
    expect(fetched.filter((name) => /lazy\.js|controller|nested-form/.test(name))).toEqual([
      expect.stringContaining("/lazy.js"),
    ])
    await arrive(form, html)
    await lazy.release()
    await form.add("c")
    expect(await form.order()).toEqual(["a@1", "b@2", "c@3"])
  })
}

test("no click on a control submits or navigates, and the last is carried out once", async ({ form, page, lazy }) => {
  const controls = `<a href="#" data-action="click->nested-form#add"><b>link</b></a>`
  await lazy.open(withoutTypes(twoTasks({ controls })))
  await countSubmits(form)
  await page.getByText("link").click()
  await form.click("add")
  await form.button("remove").first().dblclick()
  await lazy.release()
  expect(await form.order()).toEqual(["-101", "b@1"])
  expect(await submits(form)).toEqual([])
  expect(page.url()).toBe(form.address)
})

test("the last Save is carried out once, and Enter in a field is no click on a control", async ({
  form,
  page,
  lazy,
}) => {
  const controls = `<button data-action="nested-form#updatePositions">Keep</button>`
  await lazy.open(withoutTypes(twoTasks({ controls, attributes: `id="list" data-action="paste->nested-form#paste"` })))
  await countSubmits(form)
  await form.click("Save")
  await form.field("name").press("Enter")
  await page
    .getByText("remove")
    .first()
    .evaluate((control) => (control.type = "submit"))
  await form.field("name").press("Enter")
  await lazy.release()
  expect(await form.names()).toEqual(["a", "b"])
  await expect.poll(() => submits(form)).toEqual(["Keep"])
})

test("a held click is dropped when the person goes on to type", async ({ form, page, lazy }) => {
  await lazy.open(`<input name="project[title]">${twoTasks()}`)
  await form.click("remove")
  await form.field("title").click()
  await page.keyboard.type("My")
  await lazy.release()
  await page.keyboard.type(" new title")
  expect((await form.posted()).project.title).toBe("My new title")
  expect(await form.order()).toEqual(["a@1", "b@2"])
})

test("a held click is dropped after a key, and never takes the focus from a field", async ({ form, page, lazy }) => {
  for (const goOn of [() => page.keyboard.press("Tab"), () => form.field("name", 1).focus()]) {
    await lazy.open(twoTasks())
    await form.click("add")
    await goOn()
    await lazy.release()
    expect(await form.order()).toEqual(["a@1", "b@2"])
  }
  await expect(form.field("name", 1)).toBeFocused()
})

const withHiddenTemplate = (html) =>
  html.replace(/<template(.*?)>([^]*)<\/template>/, (_, marker, item) => {
    return `<div hidden ${marker}>${item.replace("<input id", "<input required id")}</div>`
  })

test("a save waits for the controller, and posts the rows of `items` but no template", async ({ form, lazy }) => {
  const settings = { items: [{ name: "c", subtasks: [{ name: "c1" }] }] }
  await lazy.open(twoTasks({ settings, fields: subtasks() }))
  await countSubmits(form)
  await form.click("Save")
  await lazy.release()
  await expect.poll(() => sentNames(form)).toEqual([["a", "b", "c", "c1"]])

  await lazy.open(withHiddenTemplate(twoTasks()))
  await countSubmits(form)
  await form.field("name").press("Enter")
  await lazy.release()
  await expect.poll(() => sentNames(form)).toEqual([["a", "b"]])
  await form.add("c")
  expect(await form.order()).toEqual(["a@1", "b@2", "c@3"])
})

test("a morph does not overwrite a form that waits to be sent, and other forms do not wait", async ({ form, lazy }) => {
  const page = `<form>${twoTasks()}<button>Save</button></form> <form><button>Search</button></form>`
  await lazy.open(page, { turbo: true, bare: true })
  await countSubmits(form)
  await form.field("name").fill("typed")
  await form.click("Save")
  await morphList(form, twoTasks({ records: saved("a", "bee") }))
  await form.click("Search")
  await lazy.release()
  await expect.poll(() => sentNames(form)).toEqual([[], ["typed", "b"]])
  expect(await form.names()).toEqual(["a", "bee"])
})

for (const isLate of [false, true]) {
  test(`under keep-edits, a save ${isLate ? "that stops waiting" : "that waited"} doubles no row`, async ({
    form,
    page,
    lazy,
  }) => {
    const records = [...rows("a1"), { name: "", position: 2 }]
    await lazy.open(withHiddenTemplate(tasks(records)), { turbo: true, head })
    // The answer waits, so that it comes after the controller.
    await form.run(() => {
      const { fetch } = window
      window.fetch = (address, { body }) => {
        window.sent = [...body].filter(([name]) => name.endsWith("[name]")).map(([, value]) => value)
        const redirected = (response) => Object.defineProperty(response, "redirected", { value: true })
        return new Promise((answer) => (window.answer = () => answer(fetch(address).then(redirected))))
      }
    })
    await form.serve(withHiddenTemplate(tasks("a1 typed2")))
    await form.field("name", 1).fill("typed")
    await form.click("Save")
    if (!isLate) await lazy.release()
    await expect.poll(() => form.run(() => window.sent)).toEqual(["a", "typed"])
    if (isLate) await lazy.release()
    await form.run(() => window.answer())
    await expect(page.locator("[name$='[id]']")).toHaveCount(2)
    await expectPosted(form, "a1 typed2")
  })
}

for (const action of ["nested-form#remove", "click->nested-form#remove", "change->nested-form#remove", ""]) {
  test(`a flag's checkbox with the action "${action}" ends up ticked, as an edit`, async ({ form, page, lazy }) => {
    const box = `<input type="checkbox" name="$1" value="true" data-action="${action}">`
    await lazy.open(
      twoTasks({ controls: button("reset") }).replace(/<input type="hidden" name="(\S*_destroy])".*?>/g, box),
    )
    await page.getByRole("checkbox").first().click()
    await lazy.release()
    expect((await form.order())[0]).toBe("-101")
    expect(await isDirty(form)).toBe(true)
    await form.click("reset")
    expect(await form.order()).toEqual(["a@1", "b@2"])
  })
}

test("what was typed, ticked or chosen meanwhile is an edit, under a strict policy", async ({ form, page, lazy }) => {
  const policy = "default-src 'self'; script-src 'self' 'nonce-test'; require-trusted-types-for 'script'"
  const fields = (own, record) => everyControl(own) + subtasks()(own, record)
  const records = [{ name: "a", id: 1, position: 1, subtasks: saved("a1") }]
  const html = twoTasks({ records, fields, controls: button("reset") })
  await lazy.open(html, { headers: { "Content-Security-Policy": policy } })
  const [loaded] = await form.tasks()
  // This one changes with no event before it, as under autofill.
  await form.field("size").selectOption("3")
  await form.field("name").fill("typed")
  await form.field("name", 1).fill("inner")
  await form.field("kind", 1).check()
  await form.field("urgent").uncheck()
  await page.locator("select[multiple]").selectOption(["a", "c"])
  await page.locator("[contenteditable]").fill("story")
  const [edited] = await form.tasks()
  await lazy.release()
  expect(await form.tasks()).toEqual([{ ...edited, story: "story" }])
  expect(await isDirty(form)).toBe(true)
  await form.click("reset")
  expect(await form.tasks()).toEqual([{ ...loaded, story: "" }])
  expect(await isDirty(form)).toBe(false)
})

test("what a widget or the list itself writes as it starts is no edit", async ({ form, lazy }) => {
  const records = [{ name: "a", id: 1, position: 7 }]
  await lazy.open(twoTasks({ records, fields: trix }), { widgets: true })
  await form.field("name").evaluate((input) => (input.value = "masked"))
  await form.field("name").click()
  await lazy.release()
  expect(await isDirty(form)).toBe(false)
})

test("edits in widgets outlast a later morph, and reset takes them back", async ({ form, page, lazy }) => {
  const fields = (own, record) =>
    `${trix(own, record)} <select name="${own}[size]" data-controller="tom-select"><option>S</option><option>L</option></select>`
  await lazy.open(tasks("a1", { fields }), { turbo: true, head, widgets: true })
  const [loaded] = await form.tasks()
  await page.locator("trix-editor").click()
  await page.keyboard.type(" there")
  await page.locator(".ts-control").click()
  await page.locator(".ts-dropdown [data-value=L]").click()
  await lazy.release()
  await refresh(form, tasks("a1 b2", { fields }))
  expect(await form.tasks()).toMatchObject([{ body: expect.stringContaining("there"), size: "L" }, { name: "b" }])
  await form.click("reset")
  expect((await form.tasks())[0]).toEqual(loaded)
})

for (const [name, morph] of Object.entries({ page: refresh, list: morphList })) {
  test(`under keep-edits, a morph of the ${name} meanwhile is merged afterwards`, async ({ form, lazy }) => {
    const title = (text) => (name === "page" ? `<input name="project[title]" value="${text}">` : "")
    await lazy.open(title("Old") + withoutTypes(tasks("a1 b2")), { turbo: true, head })
    await form.field("note", 1).fill("mine")
    await form.click("remove")
    await morph(form, title("New") + withoutTypes(tasks(rows("c3 a1 bee2"))))
    await expect(form.field("note", 1)).toHaveValue("mine")
    await lazy.release()
    await expectPosted(form, "c3 -1 bee2:mine")
    expect((await form.posted()).project.title).toBe(name === "page" ? "New" : undefined)
    await expect(form.page.locator("#list button:not([type])")).toHaveCount(0)
  })
}

test("any other morph meanwhile is no edit, and no click lands on another record", async ({ form, lazy }) => {
  const plain = (records) => tasks(records).replace(/data-nested-form-keep-edits-value="\w+"/, "")
  await lazy.open(plain("a1 b2"), { turbo: true, head })
  await form.click("remove")
  await refresh(form, plain("c3 a1 b2"))
  await lazy.release()
  await expectPosted(form, "c3 a1 b2")
  expect(await isDirty(form)).toBe(false)
})

test("what the browser restores after Back is an edit", async ({ form, lazy }) => {
  const fields = (own) => `<input type="range" name="${own}[level]">`
  await lazy.open(twoTasks({ fields, controls: button("reset") }), { headers: { "Cache-Control": "no-cache" } })
  await lazy.release()
  await form.field("name", 1).fill("typed")
  await leaveAndGoBack(form)
  await lazy.release()
  expect(await form.names()).toEqual(["a", "typed"])
  expect(await isDirty(form)).toBe(true)
  await form.click("reset")
  expect(await form.order()).toEqual(["a@1", "b@2"])
  expect(await isDirty(form)).toBe(false)
})

test("it may be registered under any identifier", async ({ form, lazy }) => {
  const html = twoTasks({ settings: {} }).replace(/nested-form(?=["#]|-target)/g, "rows")
  await lazy.open(html, { head: `<meta name="boot" data-identifier="rows">` })
  await form.click("remove")
  await lazy.release()
  expect(await form.order()).toEqual(["-101", "b@2"])
})

test("it finds lists and controls by the application's schema", async ({ form, lazy }) => {
  const boot = `<meta name="boot" data-controller-attribute="data-c" data-action-attribute="data-a">`
  const html = twoTasks().replaceAll("data-controller=", "data-c=").replaceAll("data-action=", "data-a=")
  await lazy.open(withoutTypes(html), { head: boot })
  await countSubmits(form)
  await form.click("remove")
  expect(await submits(form)).toEqual([])
  await lazy.requested()
})

test("a failed load logs one error, and the form still saves what was typed", async ({ form, page, lazy }) => {
  const fields = (own) => `<input type="checkbox" name="${own}[_destroy]" data-action="nested-form#remove">`
  const missing = { ...imports, "nested-form-stimulus": "/assets/missing.js" }
  await lazy.open(withoutTypes(twoTasks({ fields })), { turbo: true, imports: missing })
  await countSubmits(form)
  await form.field("name").fill("typed")
  await expect.poll(() => form.run(() => errors.length)).toBe(1)
  await stream(form, `action="after" target="list"`, list({ prefix: "other" }))
  await form.click("add")
  await page.getByRole("checkbox").last().check()
  await form.field("name").press("Enter")
  expect(await submits(form)).toEqual(["Save"])
  expect(await form.names()).toEqual(["typed", "b"])
  await form.expectOneError("nested-form-stimulus did not load", "pin")
})

test("a load that fails lets a waiting save go on, and hides the rows that come flagged", async ({ form, lazy }) => {
  const fields = (own) => `<input name="${own}[note]" required> ${hidden(`${own}[address_attributes][_destroy]`, 1)}`
  const withFlagged = (flagged) => {
    const records = saved("a", "b").map((record) => ({ ...record, flag: record.name === flagged }))
    return twoTasks({ records, fields })
  }
  await lazy.open(withHiddenTemplate(twoTasks()), { turbo: true })
  await countSubmits(form)
  await form.click("Save")
  await form.run(() => window.releaseController(Promise.reject(new Error("The network is down."))))
  await expect.poll(() => sentNames(form)).toEqual([["a", "b"]])
  await form.expectOneError("did not load")

  await stream(form, `action="replace" target="list"`, withFlagged("a"))
  expect(await form.names()).toEqual(["b"])
  await morphList(form, withFlagged("b"))
  expect(await form.names()).toEqual(["a"])
  await form.field("note").fill("typed")
  await form.click("Save")
  expect(await submits(form)).toEqual(["Save", "Save"])
  expect(await form.order()).toEqual(["a@1", "-102"])
})

function stimulusLoading() {
  const gems = "tmp/gems/bundle/ruby"
  const [ruby] = readdirSync(gems)
  const gem = readdirSync(`${gems}/${ruby}/gems`).find((name) => name.startsWith("stimulus-rails-"))
  return `${gems}/${ruby}/gems/${gem}/app/assets/javascripts/stimulus-loading.js`
}

for (const loader of ["eagerLoadControllersFrom", "lazyLoadControllersFrom"]) {
  test(`under ${loader}, an outlet gets only the real controller @rails`, async ({ form, page, lazy }) => {
    await page.route("**/stimulus-loading.js", (route) => route.fulfill({ path: stimulusLoading() }), { times: 1 })
    await lazy.open(`<div data-controller="host" data-host-nested-form-outlet="#list">${twoTasks()}</div>`, {
      turbo: true,
      head: `<meta name="boot" data-rails-loader="${loader}">`,
      imports: {
        ...imports,
        "@hotwired/stimulus-loading": "/stimulus-loading.js",
        "controllers/nested_form_controller": "/lazy.js",
      },
    })
    await lazy.requested()
    await stream(form, `action="after" target="list"`, hidden("token"))
    await form.click("add")
    expect(await form.run(() => window.outlets)).toEqual([])
    await lazy.release()
    expect(await form.run(() => window.outlets)).toEqual([2])
    expect(await form.names()).toEqual(["a", "b", ""])
  })
}
