import { expect, test } from "../support/form_page.js"
import { button, list, saved } from "../support/markup.js"
import { paste } from "../support/pasting.js"
import {
  dropOn,
  expectOutline,
  handleOf,
  itemNamed,
  listIn,
  menu,
  mouse,
  moveInto,
  press,
  SORTABLE,
  survey,
} from "../support/trees.js"

const controls = button("undo") + button("redo") + button("reset")
const history = { settings: { history: true }, controls }
const tasks = (options) => list({ records: saved("a", "b", "c"), ...history, ...options })
const nameField = async (form, name) => (await itemNamed(form, name)).getByRole("textbox").first()

test("undo takes back the last change to any list, and redo repeats it", async ({ form }) => {
  await form.open(survey("A(x y) B(z)", { ...history, questions: { controls: button("undo", "", "inner undo") } }))
  const [loaded, undo, redo] = [await form.entries(), form.button("undo"), form.button("redo")]
  await expect(undo).toBeDisabled()
  await press(form, "B", "remove")
  await press(form, "x", "remove")
  await expect(redo).toBeDisabled()
  await undo.click()
  await expectOutline(form, "A(x y) -104")
  await expect(form.announcement).toHaveText("Undone: Item removed.")
  await expect(await nameField(form, "x")).toBeFocused()
  await form.click("inner undo")
  expect(await form.entries()).toEqual(loaded)
  await expect(undo).toBeDisabled()
  await expect(form.button("inner undo").last()).toBeDisabled()

  await redo.click()
  await expectOutline(form, "A(x y) -104")
  await press(form, "y", "moveUp")
  await expect(redo).toBeDisabled()
  await form.click("reset")
  await expect(undo).toBeDisabled()
})

const CHANGES = {
  "an add of several": (form) => form.click("add"),
  "a duplicate": (form) => form.click("duplicate", 1),
  "a move": (form) => form.click("moveDown"),
  "a sort": (form) => form.click("sort"),
  "a copyDown": (form) => form.click("copyDown"),
  "a clear": (form) => form.click("clear"),
  "a paste": (form) => paste(form.field("name", 2), "p\nq\nr"),
  updateItem: (form) => form.run(() => controllerOf().updateItem(0, { name: "z" })),
  setItems: (form) => form.run(() => controllerOf().setItems([{ id: 103, name: "z" }, { name: "new" }, { id: 101 }])),
}

for (const [name, change] of Object.entries(CHANGES)) {
  test(`${name} is one step`, async ({ form }) => {
    const sort = button("sort", `data-nested-form-by-param="name" data-nested-form-direction-param="desc"`)
    const actions = ["duplicate", "moveDown", "copyDown"]
    await form.open(
      tasks({
        actions,
        add: `data-count="2"`,
        controls: controls + sort + button("clear"),
        attributes: `data-action="paste->nested-form#paste"`,
      }),
    )
    const loaded = await form.entries()
    await change(form)
    const changed = await form.entries()
    expect(changed).not.toEqual(loaded)

    for (let round = 0; round < 2; round++) {
      expect(await form.run(() => [controllerOf().undo(), controllerOf().undo()])).toEqual([true, false])
      expect(await form.entries()).toEqual(loaded)
      expect(await form.run(() => [controllerOf().redo(), controllerOf().redo()])).toEqual([true, false])
      expect(await form.entries()).toEqual(changed)
    }
  })
}

test("what was typed since a step is never lost", async ({ form, page }) => {
  await form.open(
    tasks({ actions: ["moveDown", "copyDown"], fields: (own) => `<input type="file" name="${own}[scan]">` }),
  )
  await form.click("copyDown")
  await form.field("name", 2).fill("typed")
  await form.click("moveDown")
  await form.field("name", 1).fill("moved")
  await form.add("new")
  await page
    .locator("[type=file]")
    .last()
    .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") })

  for (let step = 0; step < 3; step++) await form.click("undo")
  expect(await form.order()).toEqual(["moved@1", "b@2", "typed@3"])
  for (let step = 0; step < 3; step++) await form.click("redo")
  expect(await form.order()).toEqual(["a@1", "moved@2", "typed@3", "new@4"])
  expect((await form.tasks())[3].scan).toBe("a.txt")
})

test("a frozen value stays with its place through undo, also when it was edited", async ({ form }) => {
  const fields = (own, { name }) => `<input name="${own}[slot]" value="slot ${name}" data-nested-form-frozen>`
  await form.open(tasks({ actions: ["moveDown"], fields }))
  await form.click("moveDown")
  await form.field("slot", 1).fill("late")
  await form.click("undo")
  expect((await form.tasks()).map(({ name, slot }) => `${name}: ${slot}`)).toEqual([
    "a: slot a",
    "b: late",
    "c: slot c",
  ])
})

test("a drag or a carry between lists is one step, and a carry that is put back is none", async ({ form, page }) => {
  await form.open(menu("a(b) c d", history))
  const loaded = await form.entries()
  await dropOn(form, mouse(page), await handleOf(form, "d"), await listIn(form, "b"))
  await (await handleOf(form, "c")).press("Space")
  for (const key of ["ArrowRight", "ArrowUp", "Space", "Space", "ArrowLeft", "Escape"]) await page.keyboard.press(key)
  await expectOutline(form, "a(c b(d))")

  await page.keyboard.press("ControlOrMeta+z")
  await expectOutline(form, "a(b(d)) c")
  await page.keyboard.press("ControlOrMeta+z")
  expect(await form.entries()).toEqual(loaded)
  await expect(await nameField(form, "d")).toBeFocused()
  for (let step = 0; step < 2; step++) await page.keyboard.press("Shift+ControlOrMeta+z")
  await expectOutline(form, "a(c b(d))")
})

test("a removed new parent comes and goes with the records in it", async ({ form }) => {
  await form.open(survey("A(x y)", history))
  await form.add("B", "add section")
  await moveInto(form, "x", "B", 0)
  await press(form, "B", "remove")
  for (const outline of ["A(y) B+(x)", "A(x y) B+", "A(x y)"]) {
    await form.click("undo")
    await expectOutline(form, outline)
  }
  for (let step = 0; step < 3; step++) await form.click("redo")
  await expectOutline(form, "A(y -102)")
})

test("the keys are the browser's while the field with the focus has typing to undo", async ({ form, page }) => {
  await form.open(tasks())
  await form.add("d")
  await page.keyboard.press("ControlOrMeta+z")
  expect(await form.names()).toEqual(["a", "b", "c", ""])
  await page.keyboard.press("Shift+ControlOrMeta+z")
  expect(await form.names()).toEqual(["a", "b", "c", "d"])
  for (let press = 0; press < 2; press++) await page.keyboard.press("ControlOrMeta+z")
  expect(await form.names()).toEqual(["a", "b", "c"])
  await page.keyboard.press("Shift+ControlOrMeta+z")
  expect(await form.names()).toEqual(["a", "b", "c", ""])
})

test("the changed item is scrolled into view, and the button keeps the focus", async ({ form }) => {
  const records = [...saved("a", "b"), { name: "c", id: 9, attributes: `style="height: 2000px"` }]
  await form.open(tasks({ records, actions: ["moveDown"] }))
  await form.click("moveDown")
  await form.button("undo").press("Enter")
  await expect(form.field("name")).toBeInViewport()
  await expect(form.button("undo")).toBeFocused()
  await expect(form.announcement).toHaveText("Undone: Item moved to position 2 of 3.")
})

test("what listeners do in answer to a step is a part of it", async ({ form }) => {
  await form.open(tasks())
  await form.run(() =>
    addEventListener("nested-form:change", ({ detail: { controller, count } }) =>
      controller.updateItem(0, { name: `${count} in all` }),
    ),
  )
  await form.click("remove", 2)
  await form.click("undo")
  expect(await form.names()).toEqual(["3 in all", "b", "c"])
  await expect(form.button("undo")).toBeDisabled()
  await form.click("redo")
  expect(await form.names()).toEqual(["2 in all", "b"])
})

test("rows that load, a delete through url and a change without history are no steps", async ({ form, page }) => {
  await page.route("**/tasks/1", (route) => route.fulfill({ status: 204 }), { times: 1 })
  const fields = () => button("remove", `data-nested-form-url-param="/tasks/1"`, "delete")
  await form.open(tasks({ settings: { history: true, items: [{ name: "d" }], initial: 5 }, fields }))
  await form.click("delete")
  await expect.poll(() => form.names()).toEqual(["b", "c", "d", ""])
  await form.run(() => void controllerOf().withoutHistory(() => controllerOf().addItem()))
  await expect(form.button("undo")).toBeDisabled()

  await form.click("remove")
  await form.click("undo")
  await form.run(() => void controllerOf().withoutHistory(() => controllerOf().addItem()))
  await form.click("redo")
  expect(await form.names()).toEqual(["c", "d", "", "", ""])
})

test("a step that a morph has made impossible is dropped whole, and others outlast it", async ({ form }) => {
  const options = {
    settings: { history: true, keepEdits: true },
    attributes: `id="tasks"`,
    controls: controls + button("clear"),
  }
  const morphTo = async (records) => {
    await form.run(
      (html) =>
        Turbo.renderStreamMessage(
          `<turbo-stream action="replace" method="morph" target="tasks"><template>${html}</template></turbo-stream>`,
        ),
      tasks({ ...options, records }),
    )
    await form.settle()
  }
  await form.open(tasks({ ...options, records: saved("a", "b") }), { turbo: true })
  await form.click("clear")
  await morphTo(saved("a"))
  await expect(form.button("undo")).toBeDisabled()

  await form.add("c")
  await morphTo([...saved("a"), { name: "theirs", id: 7, position: 2 }])
  await form.click("undo")
  expect(await form.names()).toEqual(["theirs"])
  await form.click("redo")
  expect((await form.names()).sort()).toEqual(["c", "theirs"])
})

test("without history, the undo of setItems also takes an inner item that was removed since", async ({ form }) => {
  await form.open(survey("A()", { controls, questions: { controls: button("undo", "", "inner undo") } }))
  await form.run(() => controllerOf().setItems([{ id: 101, questions_attributes: [{ name: "x" }] }]))
  await press(form, "x", "remove")
  await form.click("undo")
  await expect(form.button("inner undo")).toBeDisabled()
})

test("without history, redo says what it needs", async ({ form }) => {
  await form.open(tasks({ settings: {} }))
  await expect(form.button("redo")).toBeDisabled()
  expect(await form.run(() => controllerOf().redo())).toBe(false)
  await form.expectOneError("redo needs the history value")
})

const TYPED = {
  "a number field": { html: (name) => `<input type="number" name="${name}" class="typed">`, keys: "12" },
  "a textarea": { html: (name) => `<textarea name="${name}" class="typed"></textarea>`, keys: "one" },
  Trix: {
    html: (name) =>
      `<input type="hidden" name="${name}" id="NEW_RECORD_body"><trix-editor input="NEW_RECORD_body" class="typed" style="min-height: 2em"></trix-editor>`,
    keys: "one",
  },
}

for (const [name, { html, keys }] of Object.entries(TYPED)) {
  test(`with the focus in ${name}, the keys undo its typing and then the step`, async ({ form, page }) => {
    await form.open(tasks({ records: [], fields: (own) => html(`${own}[body]`) }), { widgets: true })
    const bodies = async () => (await form.tasks()).map(({ body }) => body.replace(/<.*?>/g, ""))
    await form.click("add")
    await page.locator(".typed").click()
    await page.keyboard.press("ControlOrMeta+z")
    expect(await bodies()).toEqual([])
    await page.keyboard.press("Shift+ControlOrMeta+z")

    for (let round = 0; round < 2; round++) {
      await page.locator(".typed").click()
      await page.keyboard.type(keys)
      await expect.poll(bodies).toEqual([keys])
      await page.keyboard.press("ControlOrMeta+z")
      await expect.poll(bodies).toEqual([""])
    }
    await page.keyboard.press("ControlOrMeta+z")
    expect(await bodies()).toEqual([])
  })
}

test("the keys undo a step with the focus in a select, and in a field whose text the browser cannot undo", async ({
  form,
  page,
}) => {
  const fields = (own) => `<select name="${own}[size]"><option>S</option><option>M</option></select>`
  await form.open(tasks({ fields }))
  for (const nth of [2, 1]) await form.click("remove", nth)
  await form.field("size").press("M")
  await page.keyboard.press("ControlOrMeta+z")
  expect(await form.names()).toEqual(["a", "b"])

  await form.field("name").focus()
  await form.field("name").evaluate((field) => (field.value = "picked"))
  for (let press = 0; press < 2; press++) await page.keyboard.press("ControlOrMeta+z")
  expect(await form.names()).toEqual(["picked", "b", "c"])
  expect((await form.tasks())[0].size).toBe("M")
})

test("keys whose step a limit refuses do not undo what was typed elsewhere", async ({ form, page }) => {
  await form.open(tasks({ settings: { history: true, max: 3 } }))
  await form.field("name").press("End")
  await page.keyboard.type("!")
  await form.click("remove", 2)
  await form.run(() => void controllerOf().withoutHistory(() => controllerOf().addItem()))
  await page.keyboard.press("ControlOrMeta+z")
  expect(await form.names()).toEqual(["a!", "b", ""])
  await expect(form.announcement).toHaveText("No more than 3 allowed.")
})

test("a call that changes nothing does not swallow the next step", async ({ form }) => {
  await form.open(
    tasks({ fields: () => `<b data-nested-form-attr-title="{number} {name}" data-nested-form-number></b>` }),
  )
  await form.run(() => {
    controllerOf().updateItem(0, { name: "a" })
    controllerOf().addItem({ data: { name: "d" } })
  })
  await form.click("undo")
  expect(await form.names()).toEqual(["a", "b", "c"])
})

test("a paste that waits for widgets is one step with what listeners do in answer", async ({ form }) => {
  const fields = (own) => `<div data-controller="mask"><input name="${own}[code]"></div>`
  await form.open(tasks({ records: saved("a"), fields, attributes: `data-action="paste->nested-form#paste"` }))
  const loaded = await form.entries()
  await form.run(() => addEventListener("input", () => controllerOf().updateItem(0, { code: "x" }), { once: true }))
  await paste(form.field("name"), "p\nq")
  expect(await form.tasks()).toMatchObject([{ name: "p", code: "x" }, { name: "q" }])
  expect(await form.run(() => [controllerOf().undo(), controllerOf().undo()])).toEqual([true, false])
  expect(await form.entries()).toEqual(loaded)
})

test("what the listeners of both lists do in answer to a move is a part of its step", async ({ form }) => {
  await form.open(survey("A(x y) B(z)", history))
  await form.run(() =>
    addEventListener("nested-form:change", ({ detail: { action, controller } }) => {
      if (action === "sort") controller.addItem({ data: { name: "n" } })
    }),
  )
  await press(form, "y", "moveDown")
  await expectOutline(form, "A(x n+) B(y z n+)")
  await form.click("undo")
  await expectOutline(form, "A(x y) B(z)")
})

test("the steps of a list that a script has replaced are dropped", async ({ form }) => {
  await form.open(tasks({ actions: ["copyDown"] }))
  await form.click("copyDown")
  await form.run((html) => (document.forms[0].firstElementChild.outerHTML = html), tasks())
  await expect(form.button("undo")).toBeDisabled()
})

test("a drag, a confirmed removal and a parent with first rows of its own are one step each", async ({
  form,
  page,
}) => {
  await form.open(
    survey("A(x) B(y)", {
      ...history,
      settings: { history: true, ...SORTABLE },
      questions: { settings: { initial: 1 } },
    }),
  )
  await form.run(() =>
    addEventListener("nested-form:before-remove", ({ detail }) => detail.waitUntil(Promise.resolve())),
  )
  const loaded = await form.entries()
  await form.drag(await handleOf(form, "A"), await itemNamed(form, "B"))
  await press(form, "y", "remove")
  await form.add("C", "add section")
  await expect(page.locator(".question:visible")).toHaveCount(2)
  const changed = await form.entries()

  for (let step = 0; step < 3; step++) await form.click("undo")
  await expect(form.button("undo")).toBeDisabled()
  expect(await form.entries()).toEqual(loaded)
  for (let step = 0; step < 3; step++) await form.click("redo")
  expect(await form.entries()).toEqual(changed)
})

test("the choice among a list's items comes back with the undo of a move or a removal", async ({ form, page }) => {
  const fields = (own) => {
    const [, parent, key] = own.match(/(.*)\[questions_attributes\]\[(\w+)\]/)
    return `<input type="radio" name="${parent}[best]" value="${key}">`
  }
  await form.open(survey("A(x y) B(z)", { ...history, fields }))
  for (const nth of [1, 2]) await page.getByRole("radio").nth(nth).check()
  const chosen = await form.entries()
  await press(form, "y", "moveDown")
  await press(form, "z", "remove")
  const changed = await form.entries()
  for (let round = 0; round < 2; round++) {
    for (let step = 0; step < 2; step++) await form.click("undo")
    expect(await form.entries()).toEqual(chosen)
    for (let step = 0; step < 2; step++) await form.click("redo")
    expect(await form.entries()).toEqual(changed)
  }
})

test("lists side by side share one history, and the form's reset takes a moved item home", async ({ form }) => {
  const column = (prefix, name) =>
    tasks({ prefix, records: saved(name), actions: ["moveUp", "remove"], settings: { history: true, group: "cards" } })
  await form.open(column("todo", "a") + column("done", "b"))
  const loaded = await form.entries()
  await press(form, "b", "moveUp")
  await press(form, "a", "remove")
  for (let step = 0; step < 2; step++) await form.click("undo", 1)
  expect(await form.entries()).toEqual(loaded)
  await form.click("redo")
  await press(form, "b", "remove")
  await form.run(() => document.forms[0].reset())
  expect(await form.entries()).toEqual(loaded)
  await expect(form.button("undo").last()).toBeDisabled()
})
