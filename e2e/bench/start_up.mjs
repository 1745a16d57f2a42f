// What every visitor pays: connecting an ordinary form while the code is cold.
import { buildSync } from "esbuild"
import * as packs from "../../dist/packs.js"
import { sizeOfBaseWith } from "../../scripts/build/sizes.mjs"

const CONTENDERS = ["stimulus-components", "ours", "core", "Base"]
const NESTED_FORM = [20, 5]
const FORMS = { "one list of 10": [10, 0], "20 items, each with a list of 5": NESTED_FORM }

export const median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1]

/** The main thread's own time, which other processes on a busy machine do not add to. */
async function threadTime(session) {
  const { metrics } = await session.send("Performance.getMetrics")
  return metrics.find(({ name }) => name === "ThreadTime").value * 1000
}

// A new context has a new process, in which nothing has been compiled yet.
async function measure(browser, script, contender, sizes) {
  const context = await browser.newContext()
  const page = await context.newPage()
  await page.addScriptTag({ content: script })
  await page.evaluate((given) => window.prepare(...given), [contender, ...sizes])
  const session = await context.newCDPSession(page)
  await session.send("Performance.enable")
  const timed = async (expression) => {
    const before = await threadTime(session)
    const { exceptionDetails } = await session.send("Runtime.evaluate", { expression, awaitPromise: true })
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description)
    return (await threadTime(session)) - before
  }
  const times = { connect: await timed("start()"), add: await timed("addFirst()") }
  await context.close()
  return times
}

function pageScript() {
  return buildSync({ entryPoints: ["e2e/bench/cold_page.js"], bundle: true, write: false }).outputFiles[0].text
}

export async function startUp(browser, rounds) {
  const text = pageScript()
  const rows = {}
  for (const [form, sizes] of Object.entries(FORMS)) {
    const runs = CONTENDERS.map(() => [])
    for (let round = 0; round < rounds; round++) {
      for (const [index, name] of CONTENDERS.entries()) runs[index].push(await measure(browser, text, name, sizes))
    }
    for (const moment of ["connect", "add"]) {
      const medians = runs.map((times) => median(times.map((time) => time[moment])))
      const cell = (time) => time.toFixed(1) + (moment === "connect" ? ` (${(time / medians[0]).toFixed(1)})` : "")
      rows[`${form}: ${moment}`] = Object.fromEntries(CONTENDERS.map((name, index) => [name, cell(medians[index])]))
    }
  }
  console.log("In a fresh page: ms of the main thread (and against stimulus-components)")
  console.table(rows)
}

/** What each pack adds to `Base`, with the packs that it needs, on a form that does not use it. */
export async function costOfPacks(browser, rounds) {
  const text = pageScript()
  const names = Object.keys(packs)
  const times = new Map(names.map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const name of names) times.get(name).push((await measure(browser, text, name, NESTED_FORM)).connect)
  }

  // The fastest round is the one that the machine disturbed least.
  const timeOf = (name) => Math.min(...times.get(name))
  const base = { bytes: sizeOfBaseWith(), ms: timeOf("Base") }
  const addedBy = (name) => ({ bytes: sizeOfBaseWith(name) - base.bytes, ms: timeOf(name) - base.ms })
  const rows = names.map((name) => {
    const { bytes, ms } = name === "Base" ? base : addedBy(name)
    return [name, { "gzipped bytes": bytes, "start-up of the nested form (ms)": Number(ms.toFixed(1)) }]
  })
  console.log("Base, and what each pack adds to it")
  console.table(Object.fromEntries(rows))
}
