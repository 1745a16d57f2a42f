import { randomUUID } from "node:crypto"
import { expect, test } from "../support/form_page.js"
import { pasteAndReport } from "../support/pasting.js"

const ORIGIN = process.env.DJANGO_ORIGIN

/** Opens the form of an author with these books. Returns a function that saves, and gives the stored titles. */
async function edit(form, ...titles) {
  const { id } = await (
    await fetch(`${ORIGIN}/database/authors`, { method: "POST", body: JSON.stringify(titles) })
  ).json()
  const books = async () => (await fetch(`${ORIGIN}/database/authors/${id}`)).json()
  const before = await books()
  await form.page.goto(`${ORIGIN}/authors/${id}`)
  await expect(form.page.getByRole("group")).toBeVisible()
  return async () => {
    await form.click("Save")
    await expect(form.page).toHaveURL(/saved$/)
    return (await books()).map(({ id, title }) =>
      before.some((book) => book.id === id && book.title === title) ? title : `new ${title}`,
    )
  }
}

test("new books are stored, also after one in the middle was removed", { tag: "@core" }, async ({ form }) => {
  const save = await edit(form, "a")
  for (const title of "bcd") await form.add(title, "Add book")
  await form.click("Remove", 2)
  expect(await save()).toEqual(["a", "new b", "new d"])
})

test("a saved book is deleted, and a copy is a new record", async ({ form }) => {
  const save = await edit(form, "a", "b", "c")
  await form.click("Duplicate", 0)
  await form.click("Remove", 2)
  expect(await save()).toEqual(["a", "new a", "c"])
})

test("a new order is stored, and an untouched extra form is passed over", async ({ form }) => {
  const save = await edit(form, "a", "b")
  await form.add("c", "Add book")
  await form.click("Add book")
  await form.click("Up", 2)
  await form.click("Up", 1)
  expect(await save()).toEqual(["new c", "a", "b"])
})

test("undo brings back saved and new books", async ({ form }) => {
  const save = await edit(form, "a")
  for (const title of "bc") await form.add(title, "Add book")
  for (const label of ["Remove", "Remove"]) await form.click(label)
  await expect(form.page.locator(".nested-fields:visible")).toHaveCount(1)
  for (const label of ["Undo", "Undo"]) await form.click(label)
  expect(await save()).toEqual(["a", "new b", "new c"])
})

test("a pasted sheet is stored, and a sorted export is not", async ({ form, page }) => {
  const save = await edit(form, "a", "b")
  const first = page.getByLabel("Title").first()
  const [a, b] = await page.locator("[name$=-id]").evaluateAll((inputs) => inputs.map(({ value }) => value))
  const { problems } = await pasteAndReport(first, `Id\tTitle\n${b}\tB\n${a}\tA`)
  expect(problems).toEqual([expect.stringContaining("Nothing was pasted")])
  await pasteAndReport(first, `Id;Title;Copies\n${a};a;1\n${b};B;2\n;c;1.500\n;d;2,0`)
  await expect(page.getByLabel("Copies").nth(2)).toHaveValue("1500")
  expect(await save()).toEqual(["a", "new B", "new c", "new d"])
})

test("a failed validation loses nothing", async ({ form, page }) => {
  const save = await edit(form, "a", "b")
  await form.click("Remove", 0)
  await form.add("", "Add book")
  await page.getByLabel("Copies").last().fill("2")
  await form.click("Up", 1)
  await form.click("Save")
  await expect(page.getByText("This field is required.").filter({ visible: true })).toHaveCount(1)
  await form.loaded()
  await expect(page.locator(".nested-fields:visible")).toHaveCount(2)
  await page.locator("[name$=title]:visible").first().fill("c")
  await form.add("d", "Add book")
  expect(await save()).toEqual(["new c", "b", "new d"])
})

test("after a book is deleted on the server, the formset still saves", async ({ form, page }) => {
  const save = await edit(form, "a", "b")
  await form.add("c", "Add book")
  await form.click("Delete now", 0)
  await expect(page.locator(".nested-fields")).toHaveCount(2)
  expect(await save()).toEqual(["b", "new c"])
})

test("an error on this server's page is seen", async ({ form }) => {
  await edit(form)
  await form.page.addScriptTag({ content: `console.error("logged")` })
  await form.expectOneError("logged")
})

/** Opens a formset of one of the models in shelves/. Returns the stored records, and a function that saves and gives them. */
async function shelve(form, model, records, query = "") {
  const address = `${ORIGIN}/database/shelves/${model}`
  const body = JSON.stringify(records.map((record) => (record.title ? record : { title: record })))
  const { id } = await (await fetch(address, { method: "POST", body })).json()
  const stored = async () => (await fetch(`${address}/${id}`)).json()
  await form.page.goto(`${ORIGIN}/shelves/${model}/${id}?${query}`)
  await expect(form.page.getByRole("group")).toBeVisible()
  const save = async () => {
    await form.click("Save")
    await expect(form.page).toHaveURL(/saved$/)
    return stored()
  }
  return { before: await stored(), save }
}

const titles = (records) => records.map(({ title }) => title)
const shown = (form, name) => form.page.locator(`[name$="-${name}"]:visible`)
const rows = (form) => form.page.locator(".nested-fields:visible")
const uniqueCode = () => randomUUID().slice(0, 8)

async function failToSave(form) {
  await form.click("Save")
  await expect(form.page.locator(".errorlist:visible").first()).toBeVisible()
  await expect(form.page.getByRole("group").first()).toBeVisible()
}

const HIDDEN_KEYS = { UuidKey: "uuid", NamedKey: "book_id", Inherited: "plain_ptr_id" }
for (const [model, key] of Object.entries(HIDDEN_KEYS)) {
  test.describe(`a formset whose primary key is ${key}`, () => {
    test("copyDown leaves each record its key, so an edit hits its own record", async ({ form }) => {
      const { before, save } = await shelve(form, model, ["a", "b", "c"])
      await form.click("Copy down")
      await shown(form, "title").nth(1).fill("edited")
      expect(await save()).toEqual([before[0], { ...before[1], title: "edited" }, { ...before[2], title: "a" }])
    })

    for (const query of ["", "bare=1"]) {
      test(`a copy and a new form post no key${query && ", with no template"}`, async ({ form }) => {
        const { before, save } = await shelve(form, model, ["a", "b"], query)
        await form.click("Duplicate")
        await form.add("c", "Add book")
        await form.click("Remove", 2)
        const keys = (await form.entries()).filter(([name]) => name.endsWith(`-${key.replace("ptr_id", "ptr")}`))
        expect(keys.map(([, value]) => value).filter(Boolean)).toEqual(before.map((record) => String(record[key])))
        const after = await save()
        expect(titles(after)).toEqual(["a", "a", "c"])
        expect(after.map((record) => before.findIndex((old) => old[key] === record[key]))).toEqual([0, -1, -1])
      })
    }
  })
}

for (const [model, key] of Object.entries({ VisibleKey: "code", TypedId: "id" })) {
  test.describe(`a formset whose primary key is the visible field ${key}`, () => {
    const keyed = (...names) => names.map((title) => ({ title, [key]: uniqueCode() }))

    test("a removed record is deleted", { tag: "@core" }, async ({ form }) => {
      const { before, save } = await shelve(form, model, keyed("a", "b"))
      await form.click("Remove")
      expect(await save()).toEqual([{ ...before[1], position: 1 }])
    })

    test("copyDown and duplicate leave the key out", async ({ form }) => {
      const { before, save } = await shelve(form, model, keyed("a", "b"))
      await form.click("Copy down")
      await form.click("Duplicate", 1)
      await expect(shown(form, key).last()).toHaveValue("")
      const code = uniqueCode()
      await shown(form, key).last().fill(code)
      expect(await save()).toMatchObject([before[0], { ...before[1], title: "a" }, { title: "a", [key]: code }])
    })

    test("an extra form with a typed key is still extra after a failed validation", async ({ form, page }) => {
      const { save } = await shelve(form, model, keyed("a"))
      for (const index of [1, 2]) {
        await form.click("Add book")
        await shown(form, key).nth(index).fill(uniqueCode())
      }
      await failToSave(form)
      await expect(page.locator("[name=books-INITIAL_FORMS]")).toHaveValue("1")
      await form.click("Remove", 1)
      await shown(form, "title").last().fill("c")
      expect(titles(await save())).toEqual(["a", "c"])
    })

    test("with no template, a new form has an empty field for the key", async ({ form }) => {
      const { save } = await shelve(form, model, keyed("a"), "bare=1")
      await form.click("Add book")
      await expect(shown(form, key).nth(1)).toHaveValue("")
      await shown(form, key).nth(1).fill(uniqueCode())
      await shown(form, "title").nth(1).fill("b")
      expect(titles(await save())).toEqual(["a", "b"])
    })
  })
}

test("a flagged initial form posts all its fields, and an invalid one does not block the submit", async ({ form }) => {
  const { save } = await shelve(form, "Counted", ["a", "b"])
  await shown(form, "copies")
    .first()
    .evaluate((input) => (input.value = "-1"))
  await shown(form, "title")
    .first()
    .evaluate((input) => input.setCustomValidity("Taken"))
  await form.click("Remove")
  expect(Object.fromEntries(await form.entries())).toMatchObject({ "books-0-title": "a", "books-0-copies": "-1" })
  expect(titles(await save())).toEqual(["b"])
})

test("undo after a failed validation brings a form back with its values", async ({ form }) => {
  const { save } = await shelve(form, "Counted", [{ title: "a", copies: 7, lent: true }, "b"])
  await form.click("Remove")
  await shown(form, "title").fill("")
  await failToSave(form)
  await shown(form, "title").fill("b")
  await form.click("Undo")
  await expect(shown(form, "title").first()).toHaveValue("a")
  expect(await save()).toMatchObject([{ title: "a", copies: 7, lent: true }, { title: "b" }])
})

test.describe("the initial- twin of a callable default", () => {
  const records = [{ title: "a", copies: 5, lent: true }, "a"]

  test("is not copied down", async ({ form }) => {
    const { save } = await shelve(form, "Counted", records)
    await form.click("Copy down")
    expect(await save()).toMatchObject([records[0], records[0]])
  })

  test("holds the default in a copy", async ({ form }) => {
    const { save } = await shelve(form, "Counted", records)
    await form.click("Duplicate")
    expect(Object.fromEntries(await form.entries())).toMatchObject({ "initial-books-2-copies": "2" })
    expect(await save()).toMatchObject([records[0], records[0], { copies: 2, lent: false }])
  })

  test("follows its form when a gap closes, and an untouched form is passed over", async ({ form }) => {
    const { save } = await shelve(form, "Counted", ["a"])
    await form.add("b", "Add book")
    await form.click("Add book")
    await form.click("Remove", 1)
    expect(titles(await save())).toEqual(["a"])
  })
})

for (const query of ["", "bare=1"]) {
  test(`a copy shows no link to a file that it will not have${query && ", with no template"}`, async ({ form }) => {
    const { save } = await shelve(form, "Covered", [{ title: "a", cover: "a.png" }], query)
    await form.click("Duplicate")
    await form.add("b", "Add book")
    await expect(rows(form)).toHaveCount(3)
    await expect(rows(form).filter({ hasText: /a\.png|Currently|Clear/ })).toHaveCount(1)
    await expect(rows(form).first().getByRole("link")).toHaveText("a.png")
    expect((await save()).map(({ cover }) => cover)).toEqual(["a.png", "", ""])
  })
}

test("an initial form with the values of empty_form keeps its place", async ({ form }) => {
  const { save } = await shelve(form, "Untitled", ["a", "Untitled", "b"])
  await form.click("Up", 1)
  expect(titles(await save())).toEqual(["Untitled", "a", "b"])
})

test("an untouched extra form whose position has a default is passed over", async ({ form }) => {
  const { save } = await shelve(form, "Ranked", ["a", "b"], "extra=1")
  await form.add("c", "Add book")
  await form.click("Add book")
  await form.click("Up", 1)
  expect(titles(await save())).toEqual(["b", "a", "c"])
})

test("a permanent formset keeps a management form outside it right through a morph", async ({ form, page }) => {
  const { save } = await shelve(form, "Plain", ["a"], "turbo=1")
  await form.add("b", "Add book")
  await form.run(() => {
    document.addEventListener("turbo:morph", () => (window.morphed = true))
    Turbo.renderStreamMessage(`<turbo-stream action="refresh" method="morph"></turbo-stream>`)
  })
  await page.waitForFunction(() => window.morphed)
  expect(titles(await save())).toEqual(["a", "b"])
})

test("with no template, a new form has none of its model's errors", async ({ form, page }) => {
  const { save } = await shelve(form, "Plain", ["a"], "bare=1")
  await shown(form, "title").fill("")
  await failToSave(form)
  await form.add("b", "Add book")
  await expect(page.locator(".errorlist")).toHaveCount(1)
  await shown(form, "title").first().fill("a")
  expect(titles(await save())).toEqual(["a", "b"])
})

/** A form that is made without a template has no default for its copies, so they are typed too. */
async function addBook(form, title) {
  await form.add(title, "Add book")
  await rows(form).last().getByLabel("Copies").press("ControlOrMeta+a")
  await form.page.keyboard.type("9")
}

for (const query of ["crispy=filter", "crispy=tag", "crispy=filter&bare=1", "crispy=tag&bare=1"]) {
  test.describe(`a formset that crispy-forms renders, with ${query}`, () => {
    const records = [{ title: "a", copies: 5, lent: true }, "b", "c"]

    test("an add, a copy, a removal and a move are stored", async ({ form, page }) => {
      const { before, save } = await shelve(form, "Counted", records, query)
      await form.click("Duplicate")
      await form.click("Remove", 2)
      await addBook(form, "d")
      // Crispy gives each field's wrapper an id too, and a label must still reach its own form's field.
      expect(await form.repeatedIds()).toEqual([])
      await expect(page.locator("#div_id_books-4-copies")).toBeVisible()
      await form.click("Up", 3)
      const after = await save()
      expect(after).toMatchObject([before[0], records[0], { title: "d", copies: 9, lent: false }, { id: before[2].id }])
      expect(after.map(({ id }) => before.findIndex((old) => old.id === id))).toEqual([0, -1, -1, 2])
    })

    test("a failed save loses nothing, and later forms have none of its errors", async ({ form, page }) => {
      const { before, save } = await shelve(form, "Counted", records, query)
      await shown(form, "title").first().fill("")
      await form.click("Remove", 1)
      await addBook(form, "d")
      await form.click("Save")
      await expect(rows(form).first().getByText("This field is required.")).toHaveCount(1)
      await expect(page.getByRole("group")).toBeVisible()
      await shown(form, "title").first().fill("edited")
      await form.click("Duplicate")
      await addBook(form, "e")
      await expect(rows(form)).toHaveCount(5)
      for (const mark of [".invalid-feedback", ".is-invalid", "[aria-invalid=true]"]) {
        await expect(page.locator(mark)).toHaveCount(1)
      }
      expect(await save()).toMatchObject([
        { ...before[0], title: "edited" },
        { ...records[0], title: "edited" },
        before[2],
        { title: "d" },
        { title: "e" },
      ])
    })
  })
}

test.describe("an extra form with defaults that differ each time, and initial values", () => {
  const EXTRAS = "extra=2&initial=5&initial=6"

  for (const query of ["", "&bare=1"]) {
    test(`is passed over, before and after a failed save${query && ", with no template"}`, async ({ form }) => {
      const { save } = await shelve(form, "Stamped", ["a", "b"], EXTRAS + query)
      await form.click("Up", 1)
      await shown(form, "title").first().fill("")
      await failToSave(form)
      await expect(form.page.locator(".errorlist")).toHaveCount(1)
      await shown(form, "title").nth(1).fill("b")
      await form.click("Up", 1)
      await form.click("Up", 2)
      expect(titles(await save())).toEqual(["b", "a"])
    })
  }

  for (const model of ["Stamped", "Ranked"]) {
    test(`gets its place if it was filled in before a failed save, in ${model}`, async ({ form }) => {
      const { save } = await shelve(form, model, ["a", "b"], EXTRAS)
      await shown(form, "title").nth(2).fill("c")
      await shown(form, "title").first().fill("")
      await failToSave(form)
      await shown(form, "title").first().fill("a")
      await form.click("Up", 2)
      expect(titles(await save())).toEqual(["a", "c", "b"])
    })
  }

  test("is passed over once it is emptied after a failed save, or reset", async ({ form }) => {
    const { save } = await shelve(form, "Stamped", ["a", "b"], "extra=2")
    await shown(form, "copies").nth(2).fill("3")
    await failToSave(form)
    await shown(form, "title").nth(3).fill("d")
    await form.click("Reset")
    await shown(form, "copies").nth(2).fill("1")
    await form.click("Add book")
    await form.click("Up", 1)
    expect(titles(await save())).toEqual(["b", "a"])
  })

  test("is still told from a filled one after Turbo's Back", async ({ form, page }) => {
    const { save } = await shelve(form, "Stamped", ["a", "b"], `${EXTRAS}&keep=1`)
    await shown(form, "title").nth(2).fill("c")
    await form.click("Up", 2)
    await page.getByRole("link", { name: "Leave" }).click()
    await expect(rows(form)).toHaveCount(2)
    await page.goBack()
    await expect(rows(form)).toHaveCount(4)
    await form.click("Up", 1)
    expect(titles(await save())).toEqual(["c", "a", "b"])
  })

  test("is passed over after a refresh under keep-edits", async ({ form, page }) => {
    const { save } = await shelve(form, "Stamped", ["a", "b"], `${EXTRAS}&keep=1`)
    await shown(form, "title").nth(2).fill("c")
    await form.click("Up", 2)
    await form.run(() => {
      document.addEventListener("turbo:morph", () => (window.morphed = true))
      Turbo.renderStreamMessage(`<turbo-stream action="refresh" method="morph"></turbo-stream>`)
    })
    await page.waitForFunction(() => window.morphed)
    expect(titles(await save())).toEqual(["a", "c", "b"])
  })

  test("is passed over after the extra form before it was removed", async ({ form }) => {
    const { save } = await shelve(form, "Stamped", ["a", "b"], EXTRAS)
    await form.click("Remove", 2)
    expect(titles(await save())).toEqual(["a", "b"])
  })
})

test.describe("nested inline formsets", () => {
  const [A, B] = ["a:1(a1:7(a11:1))", "b:1(b1:7(b11:1))"]

  /** Opens two books with a chapter and a section each. Returns a function that saves, and gives titles and levels. */
  async function plant(form, kind, query = "") {
    const address = `${ORIGIN}/database/trees/${kind}`
    const { id } = await (await fetch(address, { method: "POST" })).json()
    await form.page.goto(`${ORIGIN}/trees/${kind}/${id}?${query}`)
    await expect(form.page.getByRole("group").first()).toBeVisible()
    return async () => {
      await form.click("Save")
      await expect(form.page).toHaveURL(/saved$/)
      return (await fetch(`${address}/${id}`)).json()
    }
  }

  const cases = [
    ["integer", ""],
    ["integer", "bare=books,chapters,sections"],
    ["uuid", ""],
    ["uuid", "bare=chapters,sections"],
    ["to_field", ""],
    ["to_field", "bare=books"],
    ["visible", ""],
    ["stamped", "extra=1&bare=books"],
    ["stamped", "extra=1&initial"],
  ]
  for (const [kind, query] of cases) {
    test(`copies of a saved parent and of a saved child are stored: ${kind} ${query}`, async ({ form }) => {
      const save = await plant(form, kind, query)
      await form.page.locator(".books > .nested-fields").last().getByText("Duplicate in chapters").first().click()
      await form.click("Duplicate in books")
      const newCodes = form.page.locator("[data-nested-form-new] [name$=-code]:visible")
      for (const code of await newCodes.all()) await code.fill(uniqueCode())
      expect(await save()).toEqual([A, A, "b:1(b1:7(b11:1) b1:7(b11:1))"])
    })
  }

  test("a copy has the child that was filled in before a failed save", async ({ form }) => {
    const save = await plant(form, "stamped", "extra=1")
    await form.page.locator("[name=books-0-chapters-1-title]").fill("c")
    await shown(form, "title").first().fill("")
    await failToSave(form)
    await shown(form, "title").first().fill("a")
    await form.click("Duplicate in books")
    expect(await save()).toEqual(["a:1(a1:7(a11:1) c:1)", "a:1(a1:7(a11:1) c:1)", B])
  })

  test("a parent made from the first one takes new children", async ({ form, page }) => {
    const save = await plant(form, "uuid", "bare=books")
    await form.click("Duplicate in books", 1)
    await page.getByText("Add to chapters").last().click()
    await shown(form, "title").last().fill("c")
    expect(await save()).toEqual([A, B, "b:1(b1:7(b11:1) c:1)"])
  })

  test("item data from another parent is stored under its new one", async ({ form }) => {
    const save = await plant(form, "integer")
    await form.run(() => {
      const [books, ofA, ofB] = [...document.querySelectorAll(".books,.chapters")].map((list) =>
        Stimulus.getControllerForElementAndIdentifier(list, "nested-form"),
      )
      const withoutIds = (data) => JSON.parse(JSON.stringify(data, (key, value) => (key === "id" ? undefined : value)))
      books.addItem({ data: withoutIds(books.toJSON()[0]) })
      ofB.setItems([...ofB.toJSON(), ...withoutIds(ofA.toJSON())])
    })
    await form.click("Copy down in chapters", 1)
    expect(await save()).toEqual([A, "b:1(b1:7(b11:1) b1:7(a11:1))", A])
  })
})

/** Opens a survey. Returns a function that gives it as it is stored, where a plus marks a new record. */
async function editSurvey(form) {
  await form.page.goto(`${ORIGIN}/surveys/new`)
  await expect(form.page.getByRole("group").first()).toBeVisible()
  const address = form.page.url().replace("/surveys", "/database/surveys")
  const sections = async () => (await fetch(address)).json()
  const known = (await sections()).flatMap(({ questions }) => questions.map(({ id, text }) => text + id))
  const write = ({ id, text }) => (known.includes(text + id) ? text : `${text}+`)
  return async () => (await sections()).map(({ title, questions }) => `${title}(${questions.map(write)})`).join(" ")
}

function pressBeside(form, text, name) {
  return form.page
    .locator(`.nested-fields:has(> [value="${text}"])`)
    .getByRole("button", { name, exact: true })
    .first()
    .click()
}

async function saveSurvey(form) {
  await form.click("Save")
  await expect(form.page).toHaveURL(/saved$/)
}

test("questions move between formsets, past new ones and out of a removed section", async ({ form }) => {
  const survey = await editSurvey(form)
  await form.add("Extra", "Add question", 2)
  await form.add("Added", "Add question", 0)
  await form.click("Move down", 3)
  await pressBeside(form, "Room", "Move down")
  await pressBeside(form, "Room", "Move down")
  await pressBeside(form, "Why", "Move down")
  await pressBeside(form, "Where", "Remove")
  for (const nth of [2, 1]) await form.click("Move up", nth)
  await pressBeside(form, "Hotel", "Remove section")
  await saveSurvey(form)
  expect(await survey()).toBe("Trip(When,Added+) Other(Extra+,Room)")
})

test("a question moves into a new section, also after a refused save", async ({ form, page }) => {
  const survey = await editSurvey(form)
  await form.click("Add section")
  for (let step = 0; step < 2; step++) await pressBeside(form, "Room", "Move down")
  await pressBeside(form, "Why", "Move down")
  await form.click("Undo")
  await pressBeside(form, "Hotel", "Remove section")
  await form.click("Save")
  await expect(page.getByText("This field is required.")).toBeVisible()
  await page.getByLabel("Title").last().fill("New")
  await saveSurvey(form)
  expect(await survey()).toBe("Trip(Where,When,Why) Other() New(Room)")
})

test("the recipe for moves refuses another survey's question, and one that is posted twice", async ({ form, page }) => {
  await editSurvey(form)
  const idField = (nth) => page.locator(`[name$="questions-${nth}-id"]`).first()
  const theirs = await idField(0).inputValue()
  const survey = await editSurvey(form)
  for (const id of [theirs, await idField(1).inputValue()]) {
    await idField(0).evaluate((input, id) => (input.value = id), id)
    await Promise.all([page.waitForEvent("load"), form.click("Save")])
    await expect(page.getByText("A question is repeated, or is not in this survey.")).toBeVisible()
  }
  expect(await survey()).toBe("Trip(Where,When,Why) Hotel(Room) Other()")
})
