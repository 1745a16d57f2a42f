import { expect, test } from "../support/form_page.js"
import { dropOn, finger } from "../support/trees.js"
import { handle, item, open, outline } from "./moving.js"
import { save } from "./support.js"

test.use({ hasTouch: true })

test("a finger drags a question to another section", async ({ form, page }) => {
  const before = await open(form, "survey_examples")
  await dropOn(form, await finger(page), await handle(form, "When"), await item(form, "Room"), 0.9)
  expect(outline(await save(form), before)).toBe("Trip(Where Why) Hotel(Room When) Other")
})
