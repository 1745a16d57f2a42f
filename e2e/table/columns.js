// The columns of the field table. A column that `needs` what a row `lacks` makes no sense for it.
import { expect } from "../support/form_page.js"

const withData = (cell) => Object.assign(cell, { needs: "data" })

/** Two saved items, in the first of which the person has entered A. */
async function editFirst(field, settings) {
  await field.show(["blank", "B"], settings)
  await field.enter(0, "A")
}

export const VALUE_COLUMNS = {
  "add with data": withData(async (field) => {
    await field.show([])
    await field.call("addItem", { data: field.data("A") })
    await field.click("add")
    await field.expect("A", "blank")
  }),

  async duplicate(field) {
    await editFirst(field)
    await field.click("duplicate")
    await field.expect("A", "A", "B")
    await field.enter(1, "B")
    await field.expect("A", "B", "B")
  },

  async "remove and undo, saved and new"(field) {
    await editFirst(field)
    await field.click("add")
    await field.expect("A", "B", "blank")
    await field.enter(2, "A")
    for (const index of [2, 0]) await field.click("remove", index)
    await field.expect("B")
    for (const action of ["undo", "undo"]) await field.click(action)
    await field.expect("A", "B", "A")
  },

  async copyDown(field) {
    await editFirst(field)
    await field.click("copyDown")
    await field.expect("A", "A")
  },

  updateItem: withData(async (field) => {
    await field.show(["A", "B"])
    await field.call("updateItem", 0, field.data("B"))
    await field.call("updateItem", 1, field.data("A"))
    await field.expect("B", "A")
  }),

  "setItems and undo": withData(async (field) => {
    await editFirst(field)
    await field.call("setItems", [{ id: 2, ...field.data("A") }, field.data("A"), { id: 1, ...field.data("B") }])
    await field.expect("A", "A", "B")
    await field.click("undo")
    await field.expect("A", "B")
  }),

  "paste and Ctrl+Z": withData(async (field) => {
    await field.show(["B"])
    await field.paste("A", "B")
    await field.expect("A", "B")
    await field.form.page.keyboard.press("ControlOrMeta+z")
    await field.expect("B")
  }),

  async reindex(field) {
    await field.show(["B", "blank"], { reindex: true })
    await field.enter(1, "A")
    await field.call("addItem", { index: 0 })
    await field.expect("blank", "B", "A")
    await field.enter(0, "A")
    await field.click("moveDown")
    await field.expect("B", "A", "A")
    await field.click("remove")
    await field.expect("A", "A")
  },

  "toJSON() into items": withData(async (field) => {
    await editFirst(field)
    await field.show([], { items: await field.form.run(() => controllerOf().toJSON()) })
    await field.expect("A", "B")
  }),

  async isDirty(field) {
    await field.show(["blank", "B"])
    expect(await field.isDirty()).toBe(false)
    await field.enter(0, "A")
    expect(await field.isDirty()).toBe(true)
    await field.enter(0, "blank")
    expect(await field.isDirty()).toBe(false)
  },
}

/** These can differ between browsers. */
export const MOVING_COLUMNS = {
  "type straight after Add and after Duplicate": Object.assign(
    async (field) => {
      await field.showAsFirstField(["blank"])
      await field.typeAfter("add")
      await field.expect("blank", "A")
      await field.typeAfter("duplicate")
      await field.expect("blank", "A", "A")
    },
    { needs: "keys" },
  ),

  async "move, and the list's reset"(field) {
    await editFirst(field)
    await field.click("moveDown")
    await field.expect("B", "A")
    await field.click("reset")
    await field.expect("blank", "B")
  },

  async "drag, and the form's reset"(field) {
    const { page } = field.form
    await editFirst(field)
    await field.form.drag(page.locator("form .handle").first(), page.locator("form .nested-fields").last())
    await field.expect("B", "A")
    await field.form.run(() => document.forms[0].reset())
    await field.expect("blank", "B")
    expect(await field.isDirty()).toBe(false)
  },

  async "Turbo's Back"(field) {
    const { form } = field
    await editFirst(field)
    await field.click("duplicate")
    await field.expect("A", "A", "B")
    await form.serve("Elsewhere", form.options, "-other")
    await form.run(async () => {
      const loaded = () => new Promise((done) => document.addEventListener("turbo:load", done, { once: true }))
      Turbo.visit(`${location.pathname}-other`)
      await loaded()
      // Turbo caches the page that it left from a timer, which this one queues behind.
      await new Promise((done) => setTimeout(done))
      history.back()
      await loaded()
    })
    await field.expect("A", "A", "B")
  },
}

const SECTIONS = { sections: true }

/** The form has `history`, and two sections whose lists take each other's items. The records are in the first. */
export const HISTORY_COLUMNS = {
  async "a move to another list, undone and redone"(field) {
    await editFirst(field, SECTIONS)
    await field.moveToSection(0, 1)
    await field.expect("B", "A")
    await field.expectSections(0, 1)
    await field.click("undo")
    await field.expect("A", "B")
    await field.expectSections(0, 0)
    await field.click("redo")
    await field.expect("B", "A")
    await field.enter(1, "B")
    await field.expect("B", "B")
    await field.click("reset")
    await field.expect("blank", "B")
    expect(await field.isDirty()).toBe(false)
  },

  async "an add and its move, undone and redone"(field) {
    await field.show(["B"], SECTIONS)
    await field.click("add")
    await field.expect("B", "blank")
    await field.enter(1, "A")
    await field.moveToSection(1, 1)
    for (const action of ["undo", "undo"]) await field.click(action)
    await field.expect("B")
    await field.click("redo")
    await field.expect("B", "A")
    await field.click("redo")
    await field.expect("B", "A")
    await field.expectSections(0, 1)
    await field.enter(1, "B")
    await field.expect("B", "B")
  },

  async "a copyDown, undone and redone"(field) {
    await editFirst(field, SECTIONS)
    await field.click("copyDown")
    await field.expect("A", "A")
    await field.click("undo")
    await field.expect("A", "B")
    await field.click("redo")
    await field.expect("A", "A")
  },
}

/** The person enters A, and a refresh arrives half way. A field that is not typed into gets it afterwards. */
async function enterThroughMorph(field, index, refreshed) {
  const { page } = field.form
  const { typing } = field.row
  const box = await page.locator("form .box").nth(index).elementHandle()
  if (typing) {
    await page.locator("form .box").nth(index).locator(typing.into).focus()
    await page.keyboard.type(typing.before)
  } else {
    await field.enter(index, "A")
  }
  const parts = await box.evaluateHandle((box, parts) => parts.map((part) => box.querySelector(part)), field.row.parts)
  await field.refresh(refreshed)
  if (typing) await page.keyboard.type(typing.after)
  expect(await field.form.eventNames()).not.toContain("conflict")
  expect(await parts.evaluate((parts) => parts.every(({ isConnected }) => isConnected))).toBe(true)
}

const keepEdits = true

export const MORPH_COLUMNS = {
  async "a morph in the middle of typing, in a saved item and a new one"(field) {
    await field.show(["blank", "B"], { keepEdits })
    await enterThroughMorph(field, 0, ["blank", "B"])
    await field.expect("A", "B")
    await field.click("add")
    await field.expect("A", "B", "blank")
    await enterThroughMorph(field, 2, ["blank", "B"])
    await field.expect("A", "B", "A")
  },

  async "the same with a record inserted above"(field) {
    await field.show(["blank"], { keepEdits })
    await enterThroughMorph(field, 0, ["7:B", "1:blank"])
    await field.expect("B", "A")
    await field.click("add")
    await field.expect("B", "A", "blank")
    await enterThroughMorph(field, 2, ["8:blank", "7:B", "1:blank"])
    await field.expect("blank", "B", "A", "A")
  },

  "a colleague changed this field": Object.assign(
    async (field) => {
      await field.show(["A", "B"], { keepEdits })
      await field.form.run(
        () => (document.forms[0].oninput = document.forms[0].onchange = () => events.push({ name: "edit" })),
      )
      await field.refresh(["B", "A"])
      await field.expect("B", "A")
      await field.refresh(["2:A", "1:blank"])
      await field.expect("A", "blank")
      expect(await field.isDirty()).toBe(false)
      expect(await field.form.eventNames()).not.toContain("edit")
    },
    { needs: "server" },
  ),
}
