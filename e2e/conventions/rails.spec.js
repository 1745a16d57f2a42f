import { readFileSync } from "node:fs"
import { connected, edit, failToSave, fetched, item, ORIGIN, outline, press, save, stored } from "../rails/support.js"
import { expect, isFullBuild, test } from "../support/form_page.js"
import { pasteAndReport } from "../support/pasting.js"

// Propshaft puts a digest into the bundle's name.
test.beforeEach(async ({ page }) => {
  if (isFullBuild()) return
  await page.route("**/assets/nested-form-stimulus-*.js", (route) => route.fulfill({ path: "dist/core.js" }))
})

test("the app's page gets the build that is under test", { tag: "@core" }, async ({ form, page }) => {
  await page.goto(`${ORIGIN}/recipes/new`)
  await connected(form)
  const [address] = await fetched(form, /nested-form-stimulus-/)
  const served = await form.run(async (address) => (await fetch(address)).text(), address)
  const [built] = readFileSync(isFullBuild() ? "dist/index.js" : "dist/core.js", "utf8").split("//# sourceMappingURL")
  expect(served.includes(built.trim())).toBe(true)
})

test("records added at three levels reach the database under their own parents", async ({ form, page }) => {
  await page.goto(`${ORIGIN}/projects/new`)
  await connected(form)
  await page.getByLabel("Project").fill("Launch")
  for (const [index, name] of ["a", "b"].entries()) {
    await form.add(name, "Add task")
    await form.add(`${name}s`, "Add subtask", index)
    await form.add(`${name}n`, "Add note", index)
  }
  await form.add("bm", "Add note", 1)
  expect(outline(await save(form))).toBe("1a(1as(an)) 2b(1bs(bn bm))")
})

test("items added in one millisecond all arrive", async ({ form }) => {
  await edit(form, {})
  await form.run(() => {
    const list = Stimulus.getControllerForElementAndIdentifier(
      document.querySelector("[data-controller]"),
      "nested-form",
    )
    for (const name of "abc") list.addItem({ data: { name } })
  })
  expect(outline(await save(form))).toBe("1a 2b 3c")
})

test("a saved item, an unsaved one, a parent and a lone child are removed, and nothing else", async ({ form }) => {
  await edit(form, { a: ["x", "y"], b: ["z"], c: [] })
  await form.add("unsaved", "Add task")
  await form.button("Remove").last().click()
  await press(form, "b", "Remove")
  await press(form, "x", "Remove")
  await form.add("d", "Add task")
  expect(outline(await save(form))).toBe("1a(1y) 2c 3d")
})

test("after a failed save, what was removed stays gone, and what was added or moved stays", async ({ form }) => {
  await edit(form, { a: [], b: ["x"], c: [] })
  await press(form, "a", "Remove")
  await form.add("d", "Add task")
  await form.page.keyboard.press("Shift+Tab")
  await form.page.keyboard.press("Home")
  await failToSave(form)
  expect(await form.names()).toEqual(["Launch", "d", "b", "x", "c"])
  await form.add("e", "Add task")
  expect(outline(await save(form))).toBe("1d 2b(1x) 3c 4e")
})

test("a removed item with invalid fields does not block the save", async ({ form, page }) => {
  await edit(form, { a: ["x"], b: [] })
  await page.getByLabel("Email").first().fill("x")
  await page.getByLabel("Subtask").fill("")
  await press(form, "a", "Remove")
  expect(outline(await save(form))).toBe("1b")
})

test("a duplicate makes new records, and its source keeps its own", async ({ form }) => {
  const before = await edit(form, { a: ["x", "y"], b: [] })
  await press(form, "a", "Duplicate")
  const after = await save(form)
  expect(outline(after)).toBe("1a(1x 2y) 2a(1x 2y) 3b")
  expect(after.tasks[0]).toEqual(before.tasks[0])
})

test("a drag and a keyboard move are stored", async ({ form }) => {
  await edit(form, { a: ["x", "y"], b: [], c: [] })
  await form.drag(item(form, "c").locator(".handle"), item(form, "a"), "above")
  await item(form, "x").locator(".handle").press("ArrowDown")
  expect(outline(await save(form))).toBe("1c 2a(1y 2x) 3b")
})

test("remove and undo change nothing, also across a failed save", async ({ form }) => {
  const before = await edit(form, { a: ["x"], b: ["y"] })
  await press(form, "a", "Remove")
  await form.click("Undo")
  await press(form, "b", "Remove")
  await failToSave(form)
  expect(await form.names()).toEqual(["Launch", "a", "x"])
  await form.click("Undo")
  expect(await save(form)).toEqual(before)
})

test("a blank item is rejected by all_blank, although the list has positions", async ({ form }) => {
  await edit(form, { a: [] })
  await form.click("Add task")
  expect(await form.names()).toEqual(["Launch", "a", ""])
  expect(outline(await save(form))).toBe("1a")
})

test("after a task is deleted on the server, the form still saves", async ({ form }) => {
  const { id } = await edit(form, { a: ["x"], b: [] })
  await press(form, "a", "Delete now")
  await expect(item(form, "a")).toHaveCount(0)
  expect(outline(await stored(`/projects/${id}`))).toBe("2b")
  expect(outline(await save(form))).toBe("1b")
})

test("the README's example adds and removes ingredients", { tag: "@core" }, async ({ form, page }) => {
  await page.goto(`${ORIGIN}/recipes/new`)
  await connected(form)
  await page.getByLabel("Title").fill("Bread")
  for (const name of ["flour", "sugar", ""]) await form.add(name, "Add ingredient")
  expect((await save(form)).ingredients).toMatchObject([{ name: "flour" }, { name: "sugar" }])
  await page.reload()
  await connected(form)
  await form.click("Remove", 1)
  await form.add("salt", "Add ingredient")
  expect((await save(form)).ingredients).toMatchObject([{ name: "flour" }, { name: "salt" }])
})

test("an error on this server's page is seen", async ({ form }) => {
  await edit(form, {})
  await form.page.addScriptTag({ content: `console.error("logged")` })
  await form.expectOneError("logged")
})

/** Opens the form of an agenda with these meetings, and the parts that `parts` names. Returns the stored meetings. */
async function editAgenda(form, parts, meetings = [{ name: "a" }, { name: "b" }]) {
  const body = JSON.stringify({ meetings_attributes: meetings })
  const { id } = await (await fetch(`${ORIGIN}/database/agendas`, { method: "POST", body })).json()
  await form.page.goto(`${ORIGIN}/agendas/${id}/edit?with=${parts}`)
  await connected(form)
  return stored(`/agendas/${id}`)
}

const namesOf = (records) => records.map(({ name }) => name)

for (const [part, cells, moments] of [
  ["discard_day", ["05/03/2027", "23/11/2028"], ["2027-03-05", "2028-11-23"]],
  ["time_select", ["9:05 PM", "7:30"], ["T21:05", "T07:30"]],
]) {
  test(`a pasted cell fills all the parts of a ${part} field, in a saved item and a new one`, async ({ form }) => {
    await editAgenda(form, part, [{ name: "a" }])
    const report = await pasteAndReport(form.field("name"), `x\t${cells[0]}\ny\t${cells[1]}`)
    expect(report).toEqual({ problems: [], skippedColumns: [] })
    expect((await save(form)).map(({ starts_at }) => starts_at)).toEqual(
      moments.map((text) => expect.stringContaining(text)),
    )
  })
}

test.describe("copyDown among hidden lock_version and type inputs", () => {
  const meetings = [
    { name: "a", type: "Workshop", lock_version: 3 },
    { name: "b", type: "Meeting", lock_version: 1 },
  ]

  test("leaves them alone", async ({ form }) => {
    await editAgenda(form, "lock_version,type", meetings)
    await form.click("Copy down")
    expect(await save(form)).toMatchObject([meetings[0], { name: "a", type: "Meeting", lock_version: 2 }])
  })

  test("copies the one that fields names", async ({ form }) => {
    await editAgenda(form, "lock_version,type", meetings)
    await form.click("Copy type")
    expect(await save(form)).toMatchObject([meetings[0], { name: "b", type: "Workshop" }])
  })

  test("a duplicate still has its source's type", async ({ form }) => {
    await editAgenda(form, "lock_version,type", meetings)
    await form.click("Duplicate")
    expect((await save(form)).at(-1)).toMatchObject({ name: "a", type: "Workshop" })
  })
})

for (const part of ["discard_day", "discard_year", "time_select"]) {
  const meetings = [..."ab"].map((name) => ({ name, starts_at: "2027-03-01T00:00:00Z" }))

  test(`an item with the hidden date parts of ${part} is deleted`, { tag: "@core" }, async ({ form }) => {
    await editAgenda(form, part, meetings)
    await form.click("Remove")
    expect(namesOf(await save(form))).toEqual(["b"])
  })

  test(`undo brings back the hidden date parts of ${part}`, async ({ form }) => {
    const before = await editAgenda(form, part, meetings)
    await form.click("Remove")
    await form.click("Undo")
    expect(await save(form)).toEqual(before)
  })
}

for (const parts of ["outside", "outside,no_flag", "outside,no_template"]) {
  test(`a list tied to its form by the form attribute is saved: ${parts}`, async ({ form }) => {
    await editAgenda(form, parts)
    await form.click("Duplicate", 1)
    await form.click("Remove")
    await form.add("c", "Add meeting")
    expect(namesOf(await save(form))).toEqual(["b", "b", "c"])
  })
}

for (const part of ["label_around", "label_beside"]) {
  test(
    `the remove action on the flag's label deletes one record: ${part}`,
    { tag: "@core" },
    async ({ form, page }) => {
      await editAgenda(form, part)
      await page.getByText("Remove").first().click()
      expect(await form.names()).toEqual(["b"])
      expect(namesOf(await save(form))).toEqual(["b"])
    },
  )

  test(`a click on the flag's own checkbox deletes one record: ${part}`, async ({ form, page }) => {
    await editAgenda(form, part)
    await page.getByRole("checkbox").first().click()
    await expect.poll(() => form.names()).toEqual(["b"])
    expect(namesOf(await save(form))).toEqual(["b"])
  })

  test(`a vetoed removal by the flag's label deletes nothing: ${part}`, async ({ form, page }) => {
    await editAgenda(form, part)
    await form.cancel("before-remove")
    await page.getByText("Remove").first().click()
    expect(await form.names()).toEqual(["a", "b"])
    expect(namesOf(await save(form))).toEqual(["a", "b"])
  })
}

test("with no template, a new item has none of its model's errors", async ({ form, page }) => {
  await editAgenda(form, "no_template")
  await form.field("name").fill("")
  await form.click("Save")
  await expect(page.locator(".error")).toHaveText("can't be blank")
  await form.add("c", "Add meeting")
  await expect(page.locator(".nested-fields").last().locator(".field_with_errors, .error")).toHaveCount(0)
  await expect(page.getByLabel("Name").last()).toHaveValue("c")
  await form.field("name").fill("a")
  expect(namesOf(await save(form))).toEqual(["a", "b", "c"])
})
