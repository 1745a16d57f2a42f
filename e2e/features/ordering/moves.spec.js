import fc from "fast-check"
import { expect, test } from "../../support/form_page.js"
import { button, list, saved } from "../../support/markup.js"
import { morphList } from "../../support/morphs.js"
import {
  framesIn,
  markFrames,
  reloadedFrames,
  SCROLLED,
  scrollers,
  scrollingOf,
  scrollLastItem,
} from "../../support/moved_state.js"

const actions = ["remove", "moveUp", "moveDown"]
const sortBy = (by, direction = "asc") =>
  button("sort", `data-nested-form-by-param="${by}" data-nested-form-direction-param="${direction}"`, direction)

test("a move passes over removed items, and keeps values and focus", async ({ form, page }) => {
  await form.open(
    list({
      records: saved("a", "b", "c"),
      actions,
      fields: (own) => `<input type="radio" name="${own}[kind]" value="x">`,
    }),
  )
  await page.getByRole("radio").first().check()
  await form.click("remove", 1)
  await form.events()
  await form.button("moveDown").first().press("Enter")
  expect(await form.order()).toEqual(["-102", "c@1", "a@2"])
  expect((await form.tasks())[2]).toMatchObject({ kind: "x", id: "101" })
  await expect(form.button("moveDown").last()).toBeFocused()
  expect(await form.events()).toEqual([
    { name: "before-sort", index: 0, oldIndex: 0 },
    { name: "after-sort", index: 1, oldIndex: 0, newIndex: 1 },
    { name: "change", action: "sort", count: 2, index: 1 },
  ])
})

test("focus stays in a browser with no moveBefore", async ({ form }) => {
  await form.open(list({ records: saved("a", "b"), actions }))
  await form.run(() => delete Element.prototype.moveBefore)
  await form.button("moveDown").first().press("Enter")
  await expect(form.button("moveDown").last()).toBeFocused()
})

test("a handle moves its item by keyboard", async ({ form, page }) => {
  await form.open(list({ records: saved("a", "b", "c"), settings: { sortable: true, sortHandle: ".handle" } }))
  await form.button("Reorder item 1").focus()
  for (const [key, names] of [
    ["ArrowDown", "bac"],
    ["End", "bca"],
    ["ArrowDown", "bca"],
    ["ArrowUp", "bac"],
    ["Home", "abc"],
  ]) {
    await page.keyboard.press(key)
    expect((await form.names()).join("")).toBe(names)
    await expect(form.button(`Reorder item ${names.indexOf("a") + 1}`)).toBeFocused()
  }
})

for (const tag of ["span", "button"]) {
  test(`a ${tag} handle picks its item up, which then has the focus and takes a reader's arrow keys`, async ({
    form,
    page,
  }) => {
    const markup = list({ records: saved("a", "b", "c"), settings: { sortable: true, sortHandle: ".handle" } })
    await form.open(markup.replace(/span(?= class="handle"|>)/g, tag))
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    await form.button("Reorder item 1").focus()
    await expect(form.button("Reorder item 1")).toHaveAccessibleDescription(/^Press Space/)
    await press("Space", "ArrowDown")
    await expect(page.getByRole("toolbar")).toBeFocused()
    await press("Space")
    await expect(form.button("Reorder item 2")).toBeFocused()
    await expect(form.announcement).toHaveText("Put down at position 2 of 3.")
    await press("Enter", "End", "Escape")
    expect(await form.order()).toEqual(["b@1", "a@2", "c@3"])
    await press("Enter", "Home", "Tab")
    expect(await form.order()).toEqual(["a@1", "b@2", "c@3"])
    await expect(page.locator(".nested-fields:is([role],[tabindex],[aria-label])")).toHaveCount(0)
  })
}

const BY_HANDLE = { sortable: true, sortHandle: ".handle" }

test("Escape puts a focused item back in a list that has shrunk, and reaches no dialog", async ({ form, page }) => {
  const markup = list({ records: saved("a", "b", "c"), settings: BY_HANDLE })
  await form.open(`<div onkeydown="this.hidden = event.key === 'Escape'">${markup}</div>`)
  await form.button("Reorder item 3").press("Space")
  await page.keyboard.press("Home")
  await form.run(() => controllerOf().removeItem(1))
  await page.keyboard.press("Escape")
  expect(await form.names()).toEqual(["b", "c"])
})

for (const [kind, settings, attributes] of [
  ["is its own handle", { sortHandle: ".nested-fields" }, ""],
  ["cannot take the focus", {}, `style="display: contents"`],
]) {
  test(`an item that ${kind} is picked up and put back`, async ({ form, page }) => {
    const records = saved("a", "b", "c").map((record) => ({ ...record, attributes }))
    await form.open(list({ records, settings: { ...BY_HANDLE, ...settings } }))
    await form.button("Reorder item 1").focus()
    for (const key of ["Space", "ArrowDown", "Space", "Space", "End", "Escape"]) await page.keyboard.press(key)
    expect(await form.order()).toEqual(["b@1", "a@2", "c@3"])
    await expect(form.button("Reorder item 2")).toBeFocused()
  })
}

test("a reader's click on a handle in a summary does not fold the item", async ({ form, page }) => {
  const fields = () => `<details open><summary><span class="grip">::</span></summary></details>`
  await form.open(list({ records: saved("a"), fields, settings: { sortable: true, sortHandle: ".grip" } }))
  await page.locator(".grip").evaluate((handle) => handle.click())
  await expect(page.locator("[role=toolbar] details")).toHaveAttribute("open")
})

test("a morph puts an item down, and its handle keeps the focus", async ({ form }) => {
  const markup = list({ records: saved("a", "b"), settings: BY_HANDLE, attributes: `id="list"` })
  await form.open(markup, { turbo: true })
  await form.button("Reorder item 2").press("Space")
  await morphList(form, markup)
  await expect(form.button("Reorder item 2")).toBeFocused()
})

test("a frozen value stays with the place", async ({ form }) => {
  const fields = (own, { position }) => `<input name="${own}[slot]" value="${position}:00" data-nested-form-frozen>`
  await form.open(list({ records: saved("c", "b", "a"), fields, controls: sortBy("name") }))
  const slots = async () => (await form.tasks()).map(({ name, slot }) => name + slot)
  await form.run(() => [controllerOf().moveItem(0, 2), controllerOf().moveItem(0, 1), controllerOf().moveItem(2, 1)])
  expect(await slots()).toEqual(["a1:00", "c2:00", "b3:00"])
  await form.click("asc")
  expect(await slots()).toEqual(["a1:00", "b2:00", "c3:00"])
})

test("a value that a script writes right after a move is kept", async ({ form }) => {
  await form.open(
    list({ records: saved("a", "b").map((record) => ({ ...record, attributes: `data-controller="row"` })) }),
  )
  await form.run(() => {
    controllerOf().updatePositions()
    controllerOf().moveItem(0, 1)
    controllerOf().items[1].querySelector("input").value = "written"
  })
  expect(await form.names()).toEqual(["b", "written"])
})

test("move controls at the ends, and an undo with nothing to undo, are aria-disabled only", async ({ form, page }) => {
  await form.open(list({ records: saved("a", "b"), actions, controls: button("undo") }))
  await form.button("moveDown").first().press("Enter")
  await expect(form.button("moveDown").last()).toBeFocused()
  await expect(page.locator("[aria-disabled=true]")).toHaveText(["moveUp", "moveDown", "undo"])
  await expect(page.locator("button:disabled")).toHaveCount(0)
})

const dropMoveBefore = (form) => form.run(() => delete Element.prototype.moveBefore)

test("a clicked move control takes the focus in a browser that does not focus buttons", async ({ form, page }) => {
  await form.open(list({ records: saved("a", "b", "c"), actions }))
  await form.run(() => addEventListener("mousedown", (event) => event.preventDefault()))
  await form.click("moveDown")
  await page.keyboard.press("Enter")
  expect(await form.order()).toEqual(["b@1", "c@2", "a@3"])
})

for (const hasMoveBefore of [true, false]) {
  test(`scroll positions outlast a move and an undo, ${hasMoveBefore ? "with" : "without"} moveBefore`, async ({
    form,
  }) => {
    await form.open(list({ records: saved("a"), actions, fields: scrollers, controls: button("undo") }))
    if (!hasMoveBefore) await dropMoveBefore(form)
    await form.add("b")
    await form.run(scrollLastItem)
    await form.click("moveUp", 1)
    expect(await form.run(scrollingOf, 0)).toEqual(SCROLLED)
    await form.click("remove")
    await form.click("undo")
    expect(await form.run(scrollingOf, 0)).toEqual(SCROLLED)
  })
}

test("without moveBefore, iframes reload only when they pass each other", async ({ form }) => {
  const controls = sortBy("name", "desc") + button("reset")
  await form.open(list({ records: saved("a", "b", "c", "d"), actions, fields: framesIn(["a", "d"]), controls }))
  await dropMoveBefore(form)
  await form.run(markFrames)
  await form.click("moveDown")
  await form.click("moveUp", 3)
  expect(await form.order()).toEqual(["b@1", "a@2", "d@3", "c@4"])
  await form.click("reset")
  expect(await form.run(reloadedFrames)).toEqual([])
  await form.click("desc")
  expect(await form.order()).toEqual(["d@1", "c@2", "b@3", "a@4"])
  expect(await form.run(reloadedFrames)).toHaveLength(1)
})

test("moving the neighbours of iframes ends in the same nodes and data as moving their items", async ({ form }) => {
  const kinds = fc.constantFrom("move", "move", "move", "add", "remove", "undo", "asc", "desc", "reset")
  const edits = fc.array(fc.tuple(kinds, fc.nat(9), fc.nat(9)), { minLength: 200, maxLength: 200 })
  const [steps] = fc.sample(edits, { seed: 1, numRuns: 1, unbiased: true })
  const play = async (framed) => {
    const controls = sortBy("name") + sortBy("name", "desc") + button("undo") + button("reset")
    await form.open(list({ records: saved(..."cebad"), fields: framesIn(framed), controls }))
    await dropMoveBefore(form)
    return form.run((steps) => {
      const container = controllerOf().items[0].parentNode
      return steps.map(([action, at, to]) => {
        const { items } = controllerOf()
        const item = items[at % items.length]
        if (action === "move" && item) controllerOf().moveItem(item, to % items.length)
        else if (action === "remove") item?.querySelector("button").click()
        else [...document.querySelectorAll("button")].find((button) => button.textContent.trim() === action)?.click()
        const nodes = [...container.childNodes].map(
          (node) => node.data ?? node.value ?? node.querySelector("input").value,
        )
        return [nodes, [...new FormData(document.forms[0]).values()]].join("|")
      })
    }, steps)
  }
  expect(await play(["a", "c", "e"])).toEqual(await play([]))
})

test("a neighbour that goes around an iframe keeps its value when its widget starts again", async ({ form }) => {
  const records = saved("a", "b").map((record) => ({ ...record, attributes: `data-controller="row"` }))
  await form.open(list({ records, actions, fields: framesIn(["a"]) }))
  await dropMoveBefore(form)
  await form.run(() => {
    class Row extends Controller {
      disconnect() {
        const input = this.element.querySelector("input")
        input.value = input.defaultValue
      }
    }
    Stimulus.register("row", Row)
  })
  await form.field("name", 1).fill("typed")
  await form.click("moveDown")
  await form.settle()
  expect(await form.order()).toEqual(["typed@1", "a@2"])
})
