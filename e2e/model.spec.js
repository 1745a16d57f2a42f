import fc from "fast-check"
import { FORMS, RECORDS } from "./model/forms.js"
import { test } from "./support/form_page.js"
import { leaveAndGoBack } from "./support/history.js"

// A longer search: MODEL_STEPS=25000 MODEL_SEED=1 npx playwright test model --project=chromium
const STEPS = Number(process.env.MODEL_STEPS ?? 500)
const SEED = Number(process.env.MODEL_SEED ?? 2027)
const WEIGHTS = {
  add: 16,
  type: 16,
  remove: 14,
  undo: 10,
  duplicate: 10,
  choose: 6,
  move: 6,
  moveUp: 4,
  moveDown: 4,
  sort: 4,
  copyDown: 4,
  reset: 3,
  "form reset": 1,
  reconnect: 4,
  restore: 2,
}

const step = fc.record({
  action: fc.oneof(...Object.entries(WEIGHTS).map(([action, weight]) => ({ arbitrary: fc.constant(action), weight }))),
  path: fc.array(fc.nat(3), { maxLength: 2 }),
  at: fc.nat(3),
  to: fc.nat(3),
  values: fc.record({
    name: fc.constantFrom("", "a", "b", "c", "d"),
    done: fc.boolean(),
    kind: fc.constantFrom("", "x", "y"),
  }),
})

async function openPlayer(form, variant) {
  await form.open("", { turbo: true })
  await form.serve("Elsewhere", form.options, "-other")
  return (steps) =>
    form.run(async (given) => (await import("/player.js")).play(...given), [FORMS[variant], RECORDS, steps])
}

// What the search has found, as it shrank.
const FOUND = {
  "a reset leaves nothing to undo in a list whose items did not change": [
    { action: "add", path: [0] },
    { action: "remove", path: [0], at: 2 },
    { action: "reset", path: [] },
  ],
  "a child that comes back by reset follows its parent's new key": [
    { action: "duplicate", path: [], at: 0 },
    { action: "remove", path: [1, 0], at: 0 },
    { action: "remove", path: [], at: 0 },
    { action: "reset", path: [0, 0] },
  ],
  "a blank child of an item that is animating out posts nothing": [
    { action: "add", path: [1] },
    { action: "add", path: [1, 0] },
    { action: "remove", path: [1], at: 0 },
  ],
  "a child that comes back by undo follows its parent's new key": [
    { action: "add", path: [] },
    { action: "add", path: [] },
    { action: "add", path: [3] },
    { action: "remove", path: [3], at: 0 },
    { action: "remove", path: [], at: 2 },
    { action: "undo", path: [2] },
  ],
}

for (const [name, steps] of Object.entries(FOUND)) {
  test(name, async ({ form }) => {
    for (const variant of Object.keys(FORMS)) {
      const play = await openPlayer(form, variant)
      await test.step(variant, () => play(steps))
    }
  })
}

for (const variant of Object.keys(FORMS)) {
  test(`random editing keeps the posted data equal to the model, with ${variant}`, async ({ form }) => {
    test.setTimeout(60_000 + STEPS * 100)
    const play = await openPlayer(form, variant)
    let played = 0
    for (let seed = SEED * 100_000; played < STEPS; seed++) {
      const property = fc.asyncProperty(fc.array(fc.noShrink(step), { maxLength: 80, size: "max" }), async (steps) => {
        played += steps.length
        await play(steps)
      })
      await fc.assert(property, {
        seed,
        numRuns: 1,
        interruptAfterTimeLimit: 20_000,
        markInterruptAsFailure: true,
        unbiased: true,
        includeErrorInReport: true,
      })
    }
    if (process.env.MODEL_STEPS) console.log(`${variant}: ${played} steps`)
  })

  test(`Back without Turbo leaves every value in its record, with ${variant}`, async ({ form }) => {
    test.setTimeout(60_000 + STEPS * 100)
    const { html, keys } = FORMS[variant]
    const call = (name, ...given) =>
      form.run(async ([name, given]) => (await import("/player.js"))[name](...given), [name, given])
    const edits = fc.array(
      step.filter(({ action }) => action !== "restore"),
      { minLength: 30, maxLength: 30 },
    )
    for (const steps of fc.sample(edits, { seed: SEED, numRuns: Math.ceil(STEPS / 200), unbiased: true })) {
      await form.open(html, { headers: { "Cache-Control": "no-cache" } })
      const left = await call("play", { keys }, RECORDS, steps)
      await leaveAndGoBack(form)
      await call("checkReturn", { keys }, RECORDS, left)
    }
  })
}
