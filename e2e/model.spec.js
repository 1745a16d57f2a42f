import fc from "fast-check"
import { withColleague } from "./model/colleague.js"
import { alone, FORMS, RECORDS } from "./model/forms.js"
import { FOUND, FOUND_AMONG_MORPHS, historyStep, savingStep, sharedStep, step, treeStep } from "./model/steps.js"
import { GROUPED_FORMS, RECORDS as TREE } from "./model/trees/forms.js"
import { test } from "./support/form_page.js"
import { leaveAndGoBack } from "./support/history.js"

// One fixed seed finds little that is new, so these runs are short. `npm run test:search` plays long ones with a new seed.
const stepsFor = (browserName) => Number(process.env.MODEL_STEPS ?? (browserName === "firefox" ? 60 : 200))
const SEED = Number(process.env.MODEL_SEED ?? 2027)

async function openPlayer(form, variant, prepare = alone) {
  await form.open("", { turbo: true })
  await form.serve("Elsewhere", form.options, "-other")
  return (steps) =>
    form.run(async (given) => (await import("/player.js")).play(...given), prepare(FORMS[variant], steps))
}

for (const [name, steps] of Object.entries({ ...FOUND, ...FOUND_AMONG_MORPHS })) {
  test(name, async ({ form }) => {
    for (const variant of Object.keys(FORMS)) {
      const play = await openPlayer(form, variant, name in FOUND ? alone : withColleague)
      await test.step(variant, () => play(steps))
    }
  })
}

for (const variant of Object.keys(FORMS)) {
  for (const [title, anyStep, prepare, maxLength] of [
    ["editing", step, alone, 80],
    // A morph loads every list again, so these runs are shorter, and there are more of them.
    ["editing among morphs", sharedStep, withColleague, 30],
  ]) {
    test(`random ${title} keeps the posted data equal to the model, with ${variant}`, async ({ form, browserName }) => {
      const stepCount = stepsFor(browserName)
      test.setTimeout(60_000 + stepCount * 100)
      const play = await openPlayer(form, variant, prepare)
      let played = 0
      for (let seed = SEED * 100_000; played < stepCount; seed++) {
        const property = fc.asyncProperty(fc.array(fc.noShrink(anyStep), { maxLength, size: "max" }), async (steps) => {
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
  }

  test(`Back without Turbo leaves every value in its record, with ${variant}`, async ({ form, browserName }) => {
    const stepCount = stepsFor(browserName)
    test.setTimeout(60_000 + stepCount * 100)
    const { html, keys } = FORMS[variant]
    const call = (name, ...given) =>
      form.run(async ([name, given]) => (await import("/player.js"))[name](...given), [name, given])
    const edits = fc.array(
      step.filter(({ action }) => action !== "restore"),
      { minLength: 30, maxLength: 30 },
    )
    for (const steps of fc.sample(edits, { seed: SEED, numRuns: Math.ceil(stepCount / 200), unbiased: true })) {
      await form.open(html, { headers: { "Cache-Control": "no-cache" } })
      const left = await call("play", { keys }, RECORDS, steps)
      await leaveAndGoBack(form)
      await call("checkReturn", { keys }, RECORDS, left)
    }
  })
}

for (const tokenField of ["", "token"]) {
  test(`random editing among slow saves loses and doubles nothing, ${tokenField ? "with" : "without"} tokens`, async ({
    form,
    browserName,
  }) => {
    const stepCount = stepsFor(browserName)
    test.setTimeout(60_000 + stepCount * 200)
    await form.open("", { turbo: true, head: `<meta name="turbo-refresh-method" content="morph">` })
    const games = fc.array(savingStep, { minLength: 20, maxLength: 20 })
    const samples = fc.sample(games, {
      seed: SEED + tokenField.length,
      numRuns: Math.ceil(stepCount / 20),
      unbiased: true,
    })
    for (const [index, steps] of samples.entries()) {
      const settings = { reindex: index % 2 === 1, sorts: index % 3 === 2, ...(tokenField && { tokenField }) }
      await form.run(async (given) => (await import("/model/saves/player.js")).play(...given), [settings, steps])
    }
  })
}

for (const [index, [variant, formWith]] of Object.entries(GROUPED_FORMS).entries()) {
  test(`random moves between lists, undone and redone, post what shows in ${variant}`, async ({
    form,
    browserName,
  }) => {
    const stepCount = stepsFor(browserName)
    test.setTimeout(60_000 + stepCount * 300)
    await form.open("", { turbo: true })
    await form.serve("Elsewhere", form.options, "-other")
    for (const history of [false, true]) {
      const games = fc.array(history ? historyStep : treeStep, { minLength: 20, maxLength: 20 })
      const numRuns = Math.ceil(stepCount / 100)
      for (const steps of fc.sample(games, { seed: SEED * 100 + index, numRuns, unbiased: true })) {
        const given = [formWith(history), TREE, steps]
        await form.run(async (given) => (await import("/trees/player.js")).play(...given), given)
      }
    }
  })
}
