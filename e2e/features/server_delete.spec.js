import { expect, test } from "../support/form_page.js"
import { button, hidden, list, saved } from "../support/markup.js"

test.describe("on the server", () => {
  const open = (form, query, { origin = "", settings } = {}) => {
    const control = button("remove", `data-nested-form-url-param="${origin}/records/${form.id}?${query}"`)
    const html = list({
      records: saved("a", "b"),
      actions: ["duplicate"],
      settings,
      fields: () => control,
      controls: button("undo") + button("reset"),
    })
    return form.open(hidden("csrfmiddlewaretoken", "django") + html, {
      head: `<meta name="csrf-token" content="rails">`,
    })
  }
  const requests = async (form) => (await fetch(`${process.env.PAGES_ORIGIN}/records/${form.id}`)).json()

  for (const status of [204, 302]) {
    test(`a ${status} takes the item and its id out for good`, async ({ form }) => {
      await open(form, `status=${status}`)
      await form.click("remove")
      await expect.poll(() => form.order()).toEqual(["b@2"])
      await form.button("undo").dispatchEvent("click")
      await form.click("reset")
      expect(await form.order()).toEqual(["b@2"])
      expect(await requests(form)).toMatchObject([
        { method: "DELETE", headers: { "x-csrf-token": "rails", "x-csrftoken": "django" } },
      ])
    })
  }

  for (const query of ["status=404", "status=500", "drop"]) {
    test(`after ${query} the item and its values stay`, async ({ form, page }) => {
      await open(form, query)
      await form.field("name").fill("typed")
      await form.click("remove")
      await expect(form.announcement).toHaveText("Item could not be removed.")
      expect(await form.order()).toEqual(["typed@1", "b@2"])
      expect(await form.eventNames()).toEqual(["before-remove", "remove-failed"])
      await expect(page.locator("[aria-busy]")).toHaveCount(0)
    })
  }

  test("more clicks send one request, and a pending removal counts against min", async ({ form, page }) => {
    await open(form, "hold", { settings: { min: 1 } })
    await form.button("remove").first().dblclick()
    await form.click("remove", 0)
    await form.click("remove", 1)
    await expect(page.locator(".nested-fields").first()).toHaveAttribute("aria-busy", "true")
    await expect.poll(() => requests(form)).toHaveLength(1)
    await fetch(`${process.env.PAGES_ORIGIN}/release/${form.id}`, { method: "POST" })
    await expect.poll(() => form.names()).toEqual(["b"])
    expect(await form.eventNames()).toEqual(["before-remove", "minimum-reached", "after-remove", "change"])
  })

  test("another origin gets no token", async ({ form }) => {
    await open(form, "", { origin: process.env.PAGES_ORIGIN.replace("127.0.0.1", "localhost") })
    await form.click("remove")
    await expect.poll(() => form.names()).toEqual(["b"])
    expect(Object.keys((await requests(form))[0].headers).join()).not.toContain("csrf")
  })

  test("removing a copy does not delete its source", async ({ form }) => {
    await open(form, "")
    await form.click("duplicate")
    await form.click("remove", 1)
    expect(await form.names()).toEqual(["a", "b"])
    expect(await requests(form)).toEqual([])
  })
})

test("the method param, in any letter case, is the request's method", async ({ form }) => {
  const control = (method) =>
    button(
      "remove",
      `data-nested-form-url-param="/records/${form.id}" data-nested-form-method-param="${method}"`,
      method,
    )
  await form.open(list({ records: saved("a"), fields: () => control("patch") + control("destroy") }))
  await form.click("destroy")
  await form.expectOneError("method param", "delete")
  await form.click("patch")
  await expect.poll(() => form.names()).toEqual([])
  expect(await (await fetch(`${process.env.PAGES_ORIGIN}/records/${form.id}`)).json()).toMatchObject([
    { method: "PATCH" },
  ])
})
