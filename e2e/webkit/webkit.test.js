import fc from "fast-check"
import { afterAll, afterEach, beforeAll, expect, test } from "vitest"
import { withColleague } from "../model/colleague.js"
import { alone, FORMS } from "../model/forms.js"
import { FOUND, FOUND_AMONG_MORPHS, savingStep, sharedStep, step } from "../model/steps.js"
import { FormPage } from "../support/form_page.js"
import { button, list, saved } from "../support/markup.js"
import {
  framesIn,
  markFrames,
  reloadedFrames,
  SCROLLED,
  scrollers,
  scrollingOf,
  scrollLastItem,
} from "../support/moved_state.js"
import { Browser, KEYS } from "./browser.js"

const STEPS = Number(process.env.MODEL_STEPS ?? 100)
const SEED = Number(process.env.MODEL_SEED ?? 2027)
const head = `<script>
  window.errors = []
  console.error = console.warn = (...parts) => errors.push(parts.join(" "))
  addEventListener("error", ({ message }) => errors.push(message))
  addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)))
</script>`

const browser = new Browser()
const form = new FormPage(browser)
beforeAll(() => browser.start())
afterAll(() => browser.stop())
afterEach(async () => expect(await form.run(() => errors)).toEqual([]))

async function openPage(html, turbo) {
  await form.open(html, { head, turbo })
  await form.serve("Elsewhere", form.options, "-other")
}

function open({ turbo, ...options } = {}) {
  const tasks = list({
    records: saved("a", "b", "c"),
    actions: ["remove", "duplicate", "moveUp", "moveDown"],
    controls: button("undo") + button("reset"),
    settings: { sortable: true, sortHandle: ".handle" },
    ...options,
  })
  return openPage(tasks, turbo)
}

const click = (action, nth) => browser.click(`[data-action$="#${action}"]`, nth)
const expectOrder = (...order) => expect.poll(() => form.order()).toEqual(order)

async function drag(from, to) {
  const isSortable = () => Object.keys(controllerOf().items[0].parentNode).some((key) => key.startsWith("Sortable"))
  await expect.poll(() => form.run(isSortable)).toBe(true)
  await browser.pointAt(".handle", from)
  const nudge = { type: "pointerMove", origin: "pointer", x: 5, y: 0 }
  await browser.mouse({ type: "pointerDown", button: 0 }, nudge, nudge)
  await expect.poll(() => form.run(() => !!document.querySelector(".nested-form-drag-ghost"))).toBe(true)
  await browser.pointAt(".handle", to)
  const previewIndex = () =>
    [...document.querySelectorAll("form .nested-fields")].findIndex((item) => item.matches(".nested-form-drag-ghost"))
  await expect.poll(() => form.run(previewIndex)).toBe(to)
  await browser.mouse({ type: "pointerUp", button: 0 })
}

test("add, duplicate, remove and undo", async () => {
  await open()
  await click("add")
  await browser.type("d")
  await click("duplicate", 3)
  await expectOrder("a@1", "b@2", "c@3", "d@4", "d@5")
  await click("remove", 3)
  await click("remove", 0)
  await expectOrder("-101", "b@1", "c@2", "d@3")
  await click("undo")
  await click("undo")
  await expectOrder("a@1", "b@2", "c@3", "d@4", "d@5")
})

test("a handle moves its item by keyboard", async () => {
  await open()
  await form.run(() => document.querySelector(".handle").focus())
  await browser.type(KEYS.ArrowDown)
  await expectOrder("b@1", "a@2", "c@3")
  await browser.type(KEYS.End)
  await expectOrder("b@1", "c@2", "a@3")
})

test("the keyboard goes on from a clicked move control", async () => {
  await open()
  // WebKitGTK focuses a clicked button. Safari does not.
  await form.run(() => addEventListener("mousedown", (event) => event.preventDefault()))
  await click("moveDown")
  await browser.type(KEYS.Enter)
  await expectOrder("b@1", "c@2", "a@3")
})

test("a drag moves an item, and its iframe does not reload", async () => {
  await open({ fields: framesIn(["a"]) })
  await form.run(markFrames)
  await drag(0, 2)
  await expectOrder("b@1", "c@2", "a@3")
  await click("reset")
  await expectOrder("a@1", "b@2", "c@3")
  expect(await form.run(reloadedFrames)).toEqual([])
})

test.each(["saved", "new"])("a %s item stays scrolled through a move and an undo", async (kind) => {
  await open({ fields: scrollers, records: saved("a", "b").slice(0, kind === "new" ? 1 : 2) })
  if (kind === "new") await click("add")
  await form.run(scrollLastItem)
  await click("moveUp", 1)
  expect(await form.run(scrollingOf, 0)).toEqual(SCROLLED)
  await click("remove")
  await click("undo")
  expect(await form.run(scrollingOf, 0)).toEqual(SCROLLED)
})

test("Turbo restores the form, and it goes on working", async () => {
  await open({ turbo: true })
  await click("add")
  await browser.type("d")
  await click("remove")
  await form.run(() => Turbo.visit(`${location.pathname}-other`))
  await expect.poll(() => form.run(() => document.body.textContent)).toContain("Elsewhere")
  await form.settle()
  await form.run(() => history.back())
  await expectOrder("-101", "b@1", "c@2", "d@3")
  await click("undo")
  await drag(3, 0)
  await expectOrder("d@1", "a@2", "b@3", "c@4")
})

const sample = (anyStep) =>
  fc.sample(fc.array(anyStep, { minLength: 50, maxLength: 50 }), {
    seed: SEED,
    numRuns: Math.ceil(STEPS / 50),
    unbiased: true,
  })

test.each(Object.keys(FORMS))(
  "random editing and morphs keep the posted data equal to the model, with %s",
  async (variant) => {
    await openPage("", true)
    const games = [
      ...[...Object.values(FOUND), ...sample(step)].map((steps) => alone(FORMS[variant], steps)),
      ...[...Object.values(FOUND_AMONG_MORPHS), ...sample(sharedStep)].map((steps) =>
        withColleague(FORMS[variant], steps),
      ),
    ]
    // As text, or Vitest would rewrite the import.
    for (const game of games) await form.run(`async (given) => (await import("/player.js")).play(...given)`, game)
  },
  60_000 + STEPS * 200,
)

test("random editing among slow saves loses and doubles nothing", async () => {
  await form.open("", { turbo: true, head: `${head}<meta name="turbo-refresh-method" content="morph">` })
  for (const steps of sample(savingStep)) {
    await form.run(`async (steps) => (await import("/model/saves/player.js")).play({}, steps)`, steps)
  }
})

test("a half-typed number goes on through a morph that inserts a record above", async () => {
  const tasks = (records) =>
    list({
      records,
      settings: { keepEdits: true },
      fields: (own) => `<input type="number" step="any" name="${own}[price]">`,
    })
  const [a, top] = saved("a", "top")
  await openPage(tasks([a]), true)
  await browser.click("[type=number]")
  await browser.type("12.")
  await form.run(
    (innerHTML) => Turbo.morphChildren(document.forms[0], Object.assign(document.createElement("form"), { innerHTML })),
    tasks([top, a]),
  )
  await browser.type("5")
  expect(await form.tasks()).toMatchObject([
    { name: "top", price: "" },
    { name: "a", price: "12.5" },
  ])
})
