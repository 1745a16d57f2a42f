import { expect, test } from "../../support/form_page.js"
import { listingsUnder } from "../../support/listings.js"
import { button } from "../../support/markup.js"
import {
  controlOf,
  dropOn,
  expectOutline,
  handleOf,
  itemNamed,
  listIn,
  menu,
  mouse,
  moveInto,
  press,
} from "../../support/trees.js"

const addChild = async (form, parent, name) => {
  await (await listIn(form, parent)).locator(":scope > button").click()
  await form.page.keyboard.type(name)
}

test("one template serves every depth", async ({ form, page }) => {
  await form.open(menu("a(b)", { shared: {}, actions: ["remove", "moveUp"] }))
  await addChild(form, "b", "c")
  await addChild(form, "c", "d")
  await form.add("e")
  await addChild(form, "e", "f")
  await expectOutline(form, "a(b(c+(d+))) e+(f+)")
  await expect(page.locator("template")).toHaveCount(1)
  await (await itemNamed(form, "d")).locator("label").click()
  expect(await form.run(() => document.activeElement.id)).toMatch(
    /^menu_nodes_attributes_0_(children_attributes_\d+_){3}name$/,
  )
})

test("a tree ends at 32 levels", async ({ form }) => {
  await form.open(menu("a"))
  const levels = await form.run(async () => {
    for (let level = 1; ; level++) {
      const list = [...document.querySelectorAll("[data-controller]")].at(-1)
      if (!Stimulus.getControllerForElementAndIdentifier(list, "nested-form").addItem()) return level
      await new Promise(requestAnimationFrame)
    }
  })
  expect(levels).toBe(32)
  await form.expectOneError("at most 32 levels")
})

test("copies and item data reach every depth of a borrowed template", async ({ form }) => {
  await form.open(menu("a(b(c))"))
  await press(form, "b", "duplicate")
  const data = { name: "d", children_attributes: [{ name: "e", children_attributes: [{ name: "f" }] }] }
  await form.run((data) => void controllerOf().addItem({ data }), data)
  await expectOutline(form, "a(b(c) b+(c+)) d+(e+(f+))")
})

test("indent and outdent move an item with all that is in it, and keep the focus", async ({ form }) => {
  await form.open(menu("a(b) c(d e f) g"))
  await expect(await controlOf(form, "a", "indent")).toBeDisabled()
  await expect(await controlOf(form, "c", "outdent")).toBeDisabled()
  await press(form, "c", "indent")
  await expectOutline(form, "a(b c(d e f)) g")
  await expect(await controlOf(form, "c", "indent")).toBeFocused()
  await expect(await controlOf(form, "c", "outdent")).toBeEnabled()
  await press(form, "e", "outdent")
  await expectOutline(form, "a(b c(d f) e) g")
  await press(form, "e", "outdent")
  await expect(form.announcement).toHaveText("Item moved to the top level, position 2 of 3.")
  await addChild(form, "f", "h")
  await press(form, "e", "remove")
  await press(form, "g", "indent")
  await expectOutline(form, "a(b c(d f(h+)) g) -105")
})

test("one click outdents once, also under a parent that came later", async ({ form }) => {
  await form.open(menu("a(b)"))
  await form.add("c")
  await addChild(form, "c", "d")
  await moveInto(form, "a", "d", 0)
  await press(form, "b", "outdent")
  await expectOutline(form, "c+(d+(a b))")
})

test("the arrow keys move the focused item between levels, and between parents at one depth", async ({
  form,
  page,
}) => {
  await form.open(menu("a(b) c d(e)"))
  await (await handleOf(form, "c")).press("Space")
  await expect(form.announcement).toHaveText(/^Picked up .* The left and right arrows change its level\.$/)
  for (const key of ["ArrowRight", "ArrowRight"]) await page.keyboard.press(key)
  await expectOutline(form, "a(b(c)) d(e)")
  await page.keyboard.press("ArrowDown")
  await expectOutline(form, "a(b) d(e(c))")
  for (const key of ["Space", "ArrowLeft"]) await page.keyboard.press(key)
  await expectOutline(form, "a(b) d(e c)")
})

test("a drag reaches any level, but never the item's own descendants", async ({ form, page }) => {
  await form.open(menu("a(b(c)) d"))
  await dropOn(form, mouse(page), await handleOf(form, "a"), await listIn(form, "c"))
  expect(await moveInto(form, "a", "b", 0)).toBe(false)
  await expectOutline(form, "a(b(c)) d")
  await dropOn(form, mouse(page), await handleOf(form, "d"), await listIn(form, "c"))
  await expectOutline(form, "a(b(c(d)))")
  await dropOn(form, mouse(page), await handleOf(form, "c"), await itemNamed(form, "a"), 0.02)
  await expectOutline(form, "c(d) a(b)")
})

test("reset undoes a swap of parent and child", async ({ form }) => {
  await form.open(menu("a(b(c))", { controls: button("reset") }))
  const loaded = await form.entries()
  await moveInto(form, "c", undefined, 0)
  await moveInto(form, "b", "c", 0)
  await moveInto(form, "a", "b", 0)
  await expectOutline(form, "c(b(a))")
  await form.click("reset")
  expect(await form.entries()).toEqual(loaded)
})

test("keys stay in sequence at every depth", async ({ form }) => {
  await form.open(menu("a(b c) d(e)", { shared: { group: "nodes", reindex: true } }))
  await press(form, "b", "outdent")
  await press(form, "d", "indent")
  await addChild(form, "e", "f")
  const names = (await form.entries()).filter(([name]) => name.endsWith("[name]"))
  expect(names.map(([name, value]) => value + name.match(/\d+/g).join(""))).toEqual([
    "a0",
    "c00",
    "b1",
    "d10",
    "e100",
    "f1000",
  ])
})

test("the manual's tree of plain names posts each node under its parent", async ({ form }) => {
  await form.open(listingsUnder("docs/moving.md", "Plain names", "html")[0])
  for (const name of "ab") await form.add(name, "Add node")
  await form.add("c", "Add child", 1)
  await form.click("Indent", 1)
  const entries = (await form.entries()).map(([name, value]) => `${name.replace(/\d+/g, "")}=${value}`)
  expect(entries).toEqual(["nodes[][name]=a", "nodes[][children][][name]=b", "nodes[][children][][children][][name]=c"])
})
