import { expect, test } from "../support/form_page.js"

test("on Rails 6.1, a form with the released nested_items call is saved", async ({ form, page }) => {
  await page.goto(`${process.env.RAILS_6_1_ORIGIN}/recipes/new`)
  await form.click("Remove", 1)
  await form.add("salt", "Add ingredient")
  await form.click("Save")
  await expect(page.getByText(/^Rails 6\.1\S* stored flour and salt\.$/)).toBeVisible()
})
