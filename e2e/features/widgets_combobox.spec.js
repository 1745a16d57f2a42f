// The field table has a combobox that holds its options. These fetch their options or their chips.
import { expect, test } from "../support/form_page.js"
import { button, list } from "../support/markup.js"
import { combobox, PARTS } from "../table/combobox.js"

function open(form, parts, options) {
  const html = list({
    records: parts.map((part, index) => ({ id: index + 1, part })),
    fields: (own, { part }) => combobox(`${own}[part]`, part, options),
    actions: ["duplicate", "moveDown", "copyDown"],
    controls: button("reset"),
  })
  return form.open(html, { turbo: true, head: `<script type="module" src="/combobox.js"></script>` })
}

const posted = async (form) => (await form.tasks()).map(({ part }) => part)

test("a combobox that fetches its options shows the text of a copied value, and of its first", async ({
  form,
  page,
}) => {
  const shown = () => page.getByRole("combobox").evaluateAll((inputs) => inputs.map(({ value }) => value))
  await open(form, ["1", "2"], { source: "/parts" })
  for (const action of ["copyDown", "duplicate", "moveDown"]) await form.click(action)
  await form.run(() => void controllerOf().addItem({ data: { part: 9 } }))
  expect(await shown()).toEqual(["Bolt", "Bolt", "Bolt", "9"])
  expect(await posted(form)).toEqual(["1", "1", "1", "9"])
  await form.click("reset")
  expect(await shown()).toEqual(["Bolt", "Latch"])
  expect(await posted(form)).toEqual(["1", "2"])
})

test("a combobox with several values shows the chips of those that it posts", async ({ form, page }) => {
  await page.route("**/chips?*", (route) => {
    const query = new URL(route.request().url()).searchParams
    const chips = query.get("combobox_values").match(/\d+/g) ?? []
    const html = chips.map((id) => `<div data-hw-combobox-chip>${PARTS[id]}</div>`).join("")
    const body = `<turbo-stream action="before" target="${query.get("for_id")}"><template>${html}</template></turbo-stream>`
    return route.fulfill({ contentType: "text/vnd.turbo-stream.html", body })
  })
  const chips = page.locator("[data-hw-combobox-chip]")
  await open(form, ["1,2", "2"], { chipSource: "/chips" })
  await expect(chips).toHaveText(["Bolt", "Latch", "Latch"])
  await form.click("copyDown")
  await expect(chips).toHaveText(["Bolt", "Latch", "Bolt", "Latch"])
  expect(await posted(form)).toEqual(["1,2", "1,2"])
  await page.unroute("**/chips?*")
})
