import { expect, test } from "../support/form_page.js"
import { button, list, saved, subtasks } from "../support/markup.js"
import { stream } from "../support/streams.js"

const inHiddenElements = (html) => html.replaceAll("<template ", "<div hidden ").replaceAll("</template>", "</div>")
const family = (records) =>
  inHiddenElements(
    list({
      records,
      attributes: `id="list"`,
      fields: (own, record) =>
        `<input name="${own}[code]" required value="${record.id ?? ""}">${subtasks({ placeholder: "NEW_RECORD" })(own, record)}`,
      controls: `<b id="count" data-nested-form-target="count"></b>`,
    }),
  )

async function expectInert(form, names) {
  expect((await form.tasks()).map(({ name }) => name)).toEqual(names)
  await expect(form.page.locator("#count")).toHaveText(String(names.length))
  expect(await form.run(() => document.forms[0].checkValidity())).toBe(true)
  expect(await form.repeatedIds()).toEqual([])
}

test("a hidden element is a template at every depth, and never posts, counts or blocks a submit", async ({ form }) => {
  await form.open(family(saved("a")))
  await expectInert(form, ["a"])
  await form.add("b")
  await form.add("b1", "add subtask", 1)
  await form.add("b2", "add subtask", 1)
  expect(await form.tasks()).toMatchObject([{ name: "a" }, { subtasks_attributes: [{ name: "b1" }, { name: "b2" }] }])
})

test("it stays so after a restore and a morph", async ({ form }) => {
  await form.open(family(saved("a")), { turbo: true })
  await form.run(() => document.body.replaceWith(document.body.cloneNode(true)))
  await expectInert(form, ["a"])
  await stream(form, `action="replace" method="morph" target="list"`, family(saved("b", "c")))
  await expectInert(form, ["b", "c"])
  await form.add("d")
  expect(await form.names()).toEqual(["b", "c", "d"])
})

test("a hidden row is itself the item", async ({ form, page }) => {
  await form.open(`<div data-controller="nested-form"><table><tbody>
    <tr hidden data-nested-form-template><td><input name="t[NEW_RECORD][name]"></td></tr></tbody></table>${button("add")}</div>`)
  await form.add("a")
  await expect(page.locator("tbody > tr:visible")).toHaveCount(1)
  expect(await form.posted()).toEqual({ t: [{ name: "a" }] })
})
