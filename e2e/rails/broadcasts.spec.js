import { expect, test } from "../support/form_page.js"
import { edit, item, ORIGIN, outline, press, save, stored } from "./support.js"

/** Opens a project's form, and waits until Action Cable has subscribed it. */
async function editLive(form, tasks) {
  const project = await edit(form, tasks)
  await expect(form.page.locator("turbo-cable-stream-source[connected]")).toBeAttached()
  return project
}

const saveElsewhere = (id, changes) =>
  fetch(`${ORIGIN}/database/projects/${id}`, { method: "PATCH", body: JSON.stringify(changes) })

test("another person's change is morphed into the list, which goes on working", async ({ form }) => {
  const { id, tasks } = await editLive(form, { a: ["x"], b: [], c: [] })
  await form.run(() => void (window.formBefore = document.forms[0]))
  const tasks_attributes = [
    { id: tasks[0].id, name: "A", position: 2 },
    { id: tasks[1].id, _destroy: true },
    { name: "d", position: 1 },
  ]
  await saveElsewhere(id, { tasks_attributes })
  await expect.poll(() => form.names()).toEqual(["Launch", "d", "A", "x", "c"])
  expect(await form.run(() => window.formBefore === document.forms[0]), "the page was morphed").toBe(true)

  await press(form, "c", "Remove")
  await form.add("e", "Add task")
  // With the old lock_version of "A", Rails would refuse this.
  await form.field("name", 2).fill("Aa")
  expect(outline(await save(form))).toBe("1d 2Aa(1x) 3e")
})

test("a refresh ends a drag in a nested list, and the next drag is stored", async ({ form, page }) => {
  const { id } = await editLive(form, { a: ["x", "y"] })
  const handle = item(form, "y").locator("> .handle")
  await form.dragOver(handle, item(form, "x"), "above")
  await saveElsewhere(id, { name: "Relaunch" })
  await expect.poll(() => form.names()).toEqual(["Relaunch", "a", "x", "y"])
  await page.mouse.up()
  await form.settle()
  expect(await form.names()).toEqual(["Relaunch", "a", "x", "y"])

  await form.drag(handle, item(form, "x"), "above")
  expect(outline(await save(form))).toBe("1a(1y 2x)")
})

test("the refresh that the page's own delete broadcasts does not discard what was typed", async ({ form }) => {
  const { id } = await editLive(form, { a: [], b: [] })
  await form.add("c", "Add task")
  await form.run(() => {
    addEventListener("turbo:before-stream-render", ({ detail }) => {
      const { render } = detail
      detail.render = async (stream) => {
        await render(stream)
        const id = stream.getAttribute("request-id")
        window.refresh = Turbo.session.recentRequests.has(id) ? "ignored" : "followed"
      }
    })
  })
  await press(form, "a", "Delete now")
  await expect.poll(() => form.run(() => window.refresh)).toBe("ignored")
  expect(outline(await stored(`/projects/${id}`))).toBe("2b")
  expect(outline(await save(form))).toBe("1b 2c")
})
