import { expect, test } from "./support/form_page.js"
import { list, saved, subtasks } from "./support/markup.js"
import { autosave, morphOf, open, STREAM, tasks } from "./support/morphs.js"

/** Runs in the page. Keeps count of what the bundle starts and has not ended. */
async function trackResources() {
  const open = new Set()
  const isOurs = () =>
    new Error().stack
      .split("\n")
      .slice(1)
      .some((frame, at) => at < 3 && frame.includes("nested-form-stimulus.js"))
  const wrap = (owner, method, note) => {
    const original = owner[method]
    owner[method] = function (...given) {
      const result = original.apply(this, given)
      note(this ?? window, given, result, isOurs())
      return result
    }
  }
  const close = (isIt) => open.forEach((entry) => isIt(entry) && open.delete(entry))
  const start = (kind, facts) => open.add({ kind, ...facts })

  wrap(
    EventTarget.prototype,
    "addEventListener",
    (target, [type, listener], _, ours) => ours && start("listener", { target, type, listener }),
  )
  wrap(EventTarget.prototype, "removeEventListener", (target, [type, listener]) =>
    close((entry) => entry.target === target && entry.type === type && entry.listener === listener),
  )
  wrap(MutationObserver.prototype, "observe", (observer, _, __, ours) => ours && start("observer", { observer }))
  wrap(MutationObserver.prototype, "disconnect", (observer) => close((entry) => entry.observer === observer))
  wrap(window, "setTimeout", (_, __, timer, ours) => ours && start("timer", { timer }))
  wrap(window, "clearTimeout", (_, [timer]) => close((entry) => timer && entry.timer === timer))
  window.Sortable = (await import("sortablejs")).default
  wrap(window.Sortable, "create", (_, __, sortable) => start("sortable", { sortable }))
  wrap(window.Sortable.prototype, "destroy", (sortable) => close((entry) => entry.sortable === sortable))
  window.openKinds = () => [...new Set([...open].map(({ kind }) => kind))].sort()
}

test("after 200 connects and disconnects, no listener, observer, timer or Sortable remains", async ({ form }) => {
  const settings = { sortable: true, animation: "fade", animationDuration: 600_000 }
  await form.open("")
  await form.run(trackResources)
  const { during, after, regions } = await form.run(
    async (html) => {
      const tick = () => new Promise((done) => setTimeout(done))
      const holder = Object.assign(document.createElement("div"), { innerHTML: html })
      let during
      for (let turn = 0; turn < 200; turn++) {
        document.forms[0].append(holder)
        await tick()
        controllerOf().duplicateItem(0)
        controllerOf().moveItem(0, 1)
        await controllerOf().removeItem(0)
        during = window.openKinds()
        holder.remove()
        await tick()
      }
      return { during, after: window.openKinds(), regions: holder.querySelectorAll("[aria-live]").length }
    },
    list({ records: [{ name: "a", subtasks: saved("x") }], settings, fields: subtasks({ settings }) }),
  )
  expect(during).toEqual(["listener", "observer", "sortable", "timer"])
  expect(after).toEqual([])
  expect(regions).toBe(0)
})

test("lists that Turbo has replaced can be collected", async ({ form, page }) => {
  const settings = { sortable: true, keepEdits: true }
  await form.open(list({ records: [{ name: "a", subtasks: saved("x") }], settings, fields: subtasks() }), {
    turbo: true,
  })
  await form.run(async () => {
    window.lists = []
    for (let visit = 0; visit < 20; visit++) {
      window.lists.push(new WeakRef(controllerOf().element))
      controllerOf().duplicateItem(0)
      await controllerOf().removeItem(0)
      Turbo.visit(`${location.pathname}?${visit}`, { action: "replace" })
      await new Promise((loaded) => document.addEventListener("turbo:load", loaded, { once: true }))
    }
  })
  await form.settle()
  await page.requestGC()
  expect(await form.run(() => window.lists.filter((list) => list.deref()).length)).toBe(0)
})

test("a save that makes a record keeps no copy of the list", async ({ form, page }) => {
  const records = saved(...Array.from({ length: 30 }, (_, index) => `saved${index}`))
  const session = await page.context().newCDPSession(page)
  async function countNodesAfterSaves(count) {
    for (let save = 0; save < count; save++) {
      const name = `new${records.length}`
      await form.run((name) => void controllerOf().addItem({ data: { name } }), name)
      const answer = await autosave(form)
      records.push({ name, id: records.length, position: records.length + 1 })
      await answer({ contentType: STREAM, body: morphOf(tasks(records)) })
    }
    await page.requestGC()
    await page.requestGC()
    return (await session.send("Memory.getDOMCounters")).nodes
  }
  await open(form, tasks(records))
  const before = await countNodesAfterSaves(2)
  const growth = (await countNodesAfterSaves(4)) - before
  await page.unrouteAll()
  // The new item and its remembered markup take about 160 nodes in a list of any length. A copy of this one has over 900.
  expect(growth / 4).toBeLessThan(300)
})
