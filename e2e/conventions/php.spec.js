import { expect, test } from "../support/form_page.js"

test("PHP receives consecutive indexes in screen order", async ({ form, page }) => {
  await page.goto(process.env.PHP_ORIGIN)
  for (const name of ["Billing", "Legal", "Press"]) await form.add(name, "Add contact")
  await form.click("Remove", 3)
  await form.click("Remove", 0)
  await form.click("Duplicate", 0)
  await form.click("Up", 2)
  await form.click("Undo")
  await form.click("Save")
  // json_encode gives an array only for the keys 0, 1, 2… in that order.
  expect(JSON.parse(await page.locator("pre").textContent())).toEqual({
    contact: [
      { name: "Sales", kind: "work" },
      { name: "Support", kind: "home" },
      { name: "Billing" },
      { name: "Support", kind: "home" },
      { name: "Press" },
    ],
  })
})

test("an error on this server's page is seen", async ({ form }) => {
  await form.page.goto(process.env.PHP_ORIGIN)
  await form.page.addScriptTag({ content: `console.error("logged")` })
  await form.expectOneError("logged")
})
