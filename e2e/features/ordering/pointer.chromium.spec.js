import { dragCases } from "../../support/drag_cases.js"
import { awaitSortable, expect, test as withMouse } from "../../support/form_page.js"
import { list, saved } from "../../support/markup.js"
import { dropOn, expectOutline, finger, handleOf, itemNamed, listIn, survey } from "../../support/trees.js"

const test = withMouse.extend({ page: async ({ context }, use) => use(await context.newPage()) })
test.use({ hasTouch: true })

async function dragByTouch(form, handle, targetLocator, side = "below") {
  const { page } = form
  const protocol = await page.context().newCDPSession(page)
  const touch = (type, ...touchPoints) => protocol.send("Input.dispatchTouchEvent", { type, touchPoints })
  const target = await targetLocator.elementHandle()
  await awaitSortable(handle)
  const [from, to] = [await handle.boundingBox(), await target.boundingBox()]
  const [x, y] = [from.x + from.width / 2, from.y + from.height / 2]

  await touch("touchStart", { x, y })
  await touch("touchMove", { x: x + 20, y })
  await expect(page.locator(".nested-form-drag-ghost")).toHaveCount(1)
  await touch("touchMove", { x, y: side === "below" ? to.y + to.height - 3 : to.y + 3 })
  await form.awaitPreview(target, side)
  await touch("touchEnd")
  await form.settle()
}

for (const [name, check] of Object.entries(dragCases)) {
  test(`a finger drags ${name}`, ({ form }) => check(form, (...how) => dragByTouch(form, ...how)))
}

for (const sortHandle of [".handle", ""]) {
  test(`a finger drags ${sortHandle ? "a handle" : "an item"} while a field out of sight has the focus`, async ({
    form,
    page,
  }) => {
    const records = [{ name: "a", id: 1, attributes: `style="height: 1500px"` }, ...saved("b", "c", "d")]
    await form.open(list({ records, settings: { sortable: true, sortHandle } }))
    await form.field("name").tap()
    await page.keyboard.type("x")
    await form.run(() => scrollTo(0, document.body.scrollHeight))
    await form.settle()
    const scrolled = await form.run(() => scrollY)
    await dragByTouch(form, page.locator(".handle").nth(1), page.locator(".nested-fields").last())
    expect(await form.run(() => scrollY)).toBe(scrolled)
    expect(await form.order()).toEqual(["ax@1", "c@2", "d@3", "b@4"])
  })
}

test("a finger drags an item to another list of its group", async ({ form, page }) => {
  await form.open(survey("A(x y) B(z) C()"))
  await dropOn(form, await finger(page), await handleOf(form, "x"), await itemNamed(form, "z"), 0.9)
  await dropOn(form, await finger(page), await handleOf(form, "y"), await listIn(form, "C"))
  await expectOutline(form, "A B(z x) C(y)")
})

withMouse("a double click removes one item, not the one that slides under the pointer too", async ({ form }) => {
  await form.open(list({ records: saved("a", "b") }))
  await form.button("remove").first().dblclick()
  expect(await form.names()).toEqual(["b"])
})
