import { connected, save } from "../rails/support.js"
import { expect, test } from "../support/form_page.js"

test("the README's form adds and removes ingredients on Rails 7.2", async ({ form, page }) => {
  await page.goto(`${process.env.RAILS_7_2_ORIGIN}/recipes/new`)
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
