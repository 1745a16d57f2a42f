import { expect, test } from "../support/form_page.js"
import { list, saved } from "../support/markup.js"

test("the count and empty targets follow the list", async ({ form, page }) => {
  await form.open(
    list({ controls: `<b data-nested-form-target="count"></b><i data-nested-form-target="empty" hidden>None</i>` }),
  )
  await expect(page.locator("i")).toBeVisible()
  await form.click("add")
  await expect(page.locator("b")).toHaveText("1")
  await expect(page.locator("i")).toBeHidden()
})

test("a count target inside the items follows too", async ({ form, page }) => {
  await form.open(list({ records: saved("a"), fields: () => `<b data-nested-form-target="count"></b>` }))
  await form.click("add")
  await expect(page.locator("b")).toHaveText(["2", "2"])
})
