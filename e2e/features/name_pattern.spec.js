import { expect, test } from "../support/form_page.js"
import { button, templateList } from "../support/markup.js"

const bare = `<div class="nested-fields"><label for="email">Mail</label><input name="email"><input type="checkbox" name="tags[]" value="a" checked>${button("remove")}</div>`

for (const [namePattern, email, tags] of [
  ["contact[{index}][{name}]", "contact[5][email]", "contact[5][tags][]"],
  ["items__{name}__{index}", "items__email__5", "items__tags__5[]"],
  ["Items[{index}].{name}", "Items[5].email", "Items[5].tags[]"],
]) {
  test(`the pattern ${namePattern} names fields and points labels at them`, async ({ form, page }) => {
    await form.open(
      templateList(bare, {
        namePattern,
        reindex: true,
        startIndex: 5,
        indexStep: 5,
        items: [{ email: "a" }, { email: "b" }],
      }),
    )
    await form.click("remove")
    await page.getByText("Mail").click()
    await page.keyboard.press("End")
    await page.keyboard.type("!")
    expect(await form.entries()).toEqual([
      [email, "b!"],
      [tags, "a"],
    ])
  })
}

for (const inner of [
  "phones[{index}][{name}]",
  "c[{index}][phones][{index}][{name}]",
  "c[NEW_RECORD][phones][{index}][{name}]",
]) {
  test(`the nested pattern ${inner} follows its parent's key`, async ({ form }) => {
    const phones = templateList(`<p class="nested-fields"><input name="number"></p>`, {
      namePattern: inner,
      reindex: true,
    })
      .replace(`template="NEW_RECORD"`, `template="PHONE"`)
      .replace(`#add"`, `#add" data-placeholder="PHONE"`)
    const items = [{ name: "a" }, { name: "b", phones: [{ number: "1" }] }]
    await form.open(
      templateList(`<div class="nested-fields"><input name="name">${button("remove")}${phones}</div>`, {
        namePattern: "c[{index}][{name}]",
        reindex: true,
        items,
      }),
    )
    await form.click("remove")
    await form.add("2")
    expect(await form.entries()).toEqual([
      ["c[0][name]", "b"],
      ["c[0][phones][0][number]", "1"],
      ["c[0][phones][1][number]", "2"],
    ])
  })
}

test("a pattern also names the bare items that the server rendered, with no template", async ({ form }) => {
  const item = (kind) =>
    `<div class="nested-fields"><input name="name" value="${kind}"><input type="radio" name="kind" value="${kind}" checked></div>`
  await form.open(
    `<div data-controller="nested-form" data-nested-form-name-pattern-value="c[{index}][{name}]">${item("a")}${item("b")}${button("add")}</div>`,
  )
  await form.add("c")
  expect(await form.posted()).toEqual({ c: [{ name: "a", kind: "a" }, { name: "b", kind: "b" }, { name: "c" }] })
})
