// What every visitor pays: connecting an ordinary form while the code is cold.
import { buildSync } from "esbuild"

const CONTENDERS = ["stimulus-components", "ours", "core"]
const FORMS = { "one list of 10": [10, 0], "20 items, each with a list of 5": [20, 5] }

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

export async function startUp(browser, rounds) {
  const [{ text }] = buildSync({ entryPoints: ["e2e/bench/cold_page.js"], bundle: true, write: false }).outputFiles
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
