import { expect, test } from "../support/form_page.js"
import { button, list } from "../support/markup.js"

const actions = ["remove", "duplicate", "moveDown", "copyDown"]

/** A question's answers, each with a radio of the question's one group. */
function answers(question, { correct = "b", records = [..."abc"].map((name) => ({ name })), ...options } = {}) {
  const radio = (own, { name }) =>
    `<input type="radio" required name="${question}[correct]" value="${/\[(\w+)\]$/.exec(own)[1]}" ${name === correct ? "checked" : ""}>`
  return list({ prefix: `${question}[answers]`, records, fields: radio, actions, controls: button("undo"), ...options })
}

/** For each group, the name of the answer whose key it posts. */
async function chosen(form) {
  const entries = await form.entries()
  const posted = Object.fromEntries(entries)
  return entries
    .filter(([name]) => name.endsWith("[correct]"))
    .map(([name, key]) => posted[name.replace("[correct]", `[answers][${key}][name]`)])
}

async function expectOwnKeys(form) {
  const pairs = await form.page
    .locator("[type=radio]:visible")
    .evaluateAll((radios) =>
      radios.map(({ name, value, parentNode }) => [
        name.replace("[correct]", `[answers][${value}][name]`),
        parentNode.querySelector("input").name,
      ]),
    )
  expect(pairs.length).toBeGreaterThan(0)
  for (const [pointedAt, own] of pairs) expect(pointedAt).toBe(own)
}

const radio = (form, nth) => form.page.getByRole("radio").nth(nth)
const isValid = (form) => form.run(() => document.forms[0].checkValidity())

for (const template of [true, false]) {
  for (const reindex of [false, true]) {
    test.describe(`${template ? "with" : "without"} a template${reindex ? ", under reindex" : ""}`, () => {
      const options = { template, settings: { reindex } }

      test("a new item's radio holds its key, and is not chosen", async ({ form }) => {
        await form.open(answers("question", { ...options, correct: "a" }))
        await form.add("d")
        await expectOwnKeys(form)
        expect(await chosen(form)).toEqual(["a"])
        await radio(form, 3).check()
        expect(await chosen(form)).toEqual(["d"])
      })

      test("a copy is not chosen", async ({ form }) => {
        await form.open(answers("question", options))
        await form.click("duplicate", 1)
        await form.field("name", 2).fill("copy")
        await expectOwnKeys(form)
        expect(await chosen(form)).toEqual(["b"])
      })

      test("the choice stays with its item through a move, a removal, an undo and copyDown", async ({ form }) => {
        await form.open(answers("question", options))
        for (const action of ["moveDown", "moveDown", "remove", "undo"]) {
          await form.click(action)
          await expectOwnKeys(form)
          expect(await chosen(form)).toEqual(["b"])
        }
        await form.click("copyDown")
        await expectOwnKeys(form)
        await expect(radio(form, 1)).toBeChecked()
      })

      test("removing the chosen item leaves a required group invalid, until undo", async ({ form }) => {
        await form.open(answers("question", options))
        await form.click("remove", 1)
        expect(await chosen(form)).toEqual([])
        expect(await isValid(form)).toBe(false)
        await form.click("undo")
        expect(await chosen(form)).toEqual(["b"])
        expect(await isValid(form)).toBe(true)
      })

      test("a copied parent has its own choice, and a new parent none", async ({ form }) => {
        const fields = (own, { name }) =>
          answers(own, { ...options, placeholder: "NEW_ANSWER", noun: "answer", ...(!name && { records: [] }) })
        await form.open(list({ ...options, prefix: "quiz[questions]", records: [{ name: "q" }], fields, actions }))
        await radio(form, 2).check()
        await form.click("duplicate")
        await expectOwnKeys(form)
        expect(await chosen(form)).toEqual(["c", "c"])
        await radio(form, 3).check()
        await form.click("add")
        await expectOwnKeys(form)
        expect(await chosen(form)).toEqual(["c", "a"])
      })

      test("item data reads and writes the choice as a boolean", async ({ form }) => {
        await form.open(answers("question", options))
        const read = () =>
          form.run(() =>
            controllerOf()
              .toJSON()
              .map(({ correct }) => correct),
          )
        expect(await read()).toEqual([false, true, false])
        await form.run(() => void controllerOf().addItem({ data: { name: "d", correct: true } }))
        await form.run(() => void controllerOf().addItem({ data: { name: "e", correct: false } }))
        expect(await chosen(form)).toEqual(["d"])
        expect(await read()).toEqual([false, false, false, true, false])
      })
    })
  }
}

test("the items value chooses an item", async ({ form }) => {
  const items = [..."abc"].map((name) => ({ name, correct: name === "b" }))
  await form.open(answers("question", { records: [], settings: { items } }))
  await expectOwnKeys(form)
  expect(await chosen(form)).toEqual(["b"])
})
