import { expect, test } from "../../support/form_page.js"
import { button, list, saved } from "../../support/markup.js"

const sortBy = (by, direction = "asc") =>
  button("sort", `data-nested-form-by-param="${by}" data-nested-form-direction-param="${direction}"`, direction)

test("sort takes numbers as numbers, text by the page's language, and blanks last", async ({ form }) => {
  await form.open(
    list({ records: saved("ä", "", "10", "z", "9", "-2.5"), controls: sortBy("name") + sortBy("name", "desc") }),
    { lang: "sv" },
  )
  await form.click("asc")
  expect(await form.order()).toEqual(["-2.5@1", "9@2", "10@3", "z@4", "ä@5", "@6"])
  await form.click("desc")
  expect(await form.names()).toEqual(["ä", "z", "10", "9", "-2.5", ""])
})

test("sort is stable, fires a pair for each item that moves, and one cancel stops it whole", async ({ form }) => {
  await form.open(list({ records: saved("b", "a", "c", "c"), controls: sortBy("name") + sortBy("name", "desc") }))
  await form.click("asc")
  expect(await form.eventNames()).toEqual(["before-sort", "before-sort", "after-sort", "after-sort", "change"])
  await form.run(() =>
    document.addEventListener(
      "nested-form:before-sort",
      (event) => event.detail.oldIndex === 0 && event.preventDefault(),
    ),
  )
  await form.click("desc")
  expect((await form.tasks()).map(({ id }) => id)).toEqual(["102", "101", "103", "104"])
})
