import { readFileSync } from "node:fs"
import { cpus } from "node:os"
import { gzipSync } from "node:zlib"
import { chromium } from "@playwright/test"
import { buildSync } from "esbuild"
import { sizeOfBaseWith, sizeOfBuild } from "../../scripts/build/sizes.mjs"
import { costOfPacks, median, startUp } from "./start_up.mjs"

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 11)
// One round of these takes half a minute.
const SLOW_PEERS = { names: ["Cocooned", "Cocoon"], rounds: 1 }
const CONTENDERS = ["floor", "ours", "core", "Base", "stimulus-components", "Cocooned", "Cocoon"]
const WORKLOADS = ["adds", "removes of added items", "removes of rendered items", "connect"]
const TIME_LIMIT = 40 * 60_000

const rounded = (number) => Number(number.toFixed(1))

async function contests(pages) {
  const rows = {}
  for (const workload of WORKLOADS) {
    const entries = [...Object.keys(pages).map((name) => [name, 1000]), ["ours", 100], ["floor", 100]]
    const times = entries.map(() => [])
    // The first round only warms up. Within a round the contenders take turns, so that noise hits them alike.
    for (let round = 0; round <= ROUNDS; round++) {
      for (const [index, [name, count]] of entries.entries()) {
        const isSlow = SLOW_PEERS.names.includes(name)
        if (isSlow && (round === 0 || round > SLOW_PEERS.rounds)) continue
        const time = await pages[name].evaluate((given) => window.contest(...given), [name, workload, count])
        if (round > 0) times[index].push(time)
      }
    }
    const medians = times.map(median)
    const [floor, ours, core, base] = medians
    rows[workload] = {
      ...Object.fromEntries(Object.keys(pages).map((name, index) => [name, rounded(medians[index])])),
      "ours / floor": Number((ours / floor).toFixed(2)),
      "core / floor": Number((core / floor).toFixed(2)),
      "Base / floor": Number((base / floor).toFixed(2)),
      // A busy host slows some rounds and not others, and can move a median. It does not make a round faster.
      "fastest rounds": Number((Math.min(...times[1]) / Math.min(...times[0])).toFixed(2)),
      "ours, 1,000 / 100": rounded(ours / medians.at(-2)),
      "floor, 1,000 / 100": rounded(floor / medians.at(-1)),
    }
  }
  console.log("1,000 items, with max set and a11y off (ms)")
  console.table(rows)
}

async function moments(pages) {
  const rows = {}
  const runsOf = Object.fromEntries(Object.keys(pages).map((name) => [name, []]))
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, page] of Object.entries(pages)) {
      runsOf[name].push(await page.evaluate((name) => window.moments(name), name))
    }
  }
  for (const [name, runs] of Object.entries(runsOf)) {
    const medianOf = (moment) => median(runs.map((times) => times[moment]))
    for (const moment of Object.keys(runs[0])) {
      rows[moment] ??= {}
      rows[moment][name] = `${rounded(medianOf(moment))} (${(medianOf(moment) / medianOf("parse")).toFixed(2)})`
    }
  }
  console.log("In a list of 1,000: ms (and as a share of parsing it)")
  console.table(rows)
  console.log(
    `Listeners on the document and the window for 101 lists: ${await pages.ours.evaluate(() => window.countListeners())}`,
  )
}

async function bulk(page) {
  const rows = {}
  const [names, keyings] = await page.evaluate(() => [window.bulkNames, window.keyingNames])
  for (const name of names) {
    rows[name] = {}
    for (const keying of keyings) {
      const sizes = name.startsWith("data-count") ? [20, 200] : [100, 1000]
      const times = sizes.map(() => [])
      for (let round = 0; round < 3; round++) {
        for (const [index, count] of sizes.entries()) {
          times[index].push(await page.evaluate((given) => window.bulk(...given), [name, keying, count]))
        }
      }
      const [small, large] = times.map(median)
      rows[name][keying] = `${rounded(large)} (${rounded(large / small)})`
    }
  }
  console.log("Bulk operations on 1,000 items, or 200 into 200: ms (and against a tenth as many)")
  console.table(rows)
}

async function realUse(page) {
  const actions = {}
  for (const action of ["add", "remove", "duplicate", "moveDown"]) {
    const turns = await page.evaluate((action) => window.act(action, 21), action)
    actions[action] = {
      script: rounded(median(turns.map(({ script }) => script))),
      "script, first time": rounded(turns[0].script),
      "layout for focus": rounded(median(turns.map(({ layout }) => layout))),
    }
  }
  console.log("One action in the middle of 1,000 saved items, with a11y, positions and numbers on (ms)")
  console.table(actions)

  const loads = {}
  for (const name of await page.evaluate(() => window.loadNames)) {
    const runs = []
    for (let round = 0; round < 3; round++) runs.push(await page.evaluate((name) => window.load(name), name))
    loads[name] = {
      ms: rounded(median(runs.map(({ time }) => time))),
      "heap bytes per item": Math.round(median(runs.map(({ heapPerItem }) => heapPerItem))),
    }
  }
  console.table(loads)
}

async function movesBetweenLists(page) {
  const rows = {}
  for (const name of await page.evaluate(() => window.groupedFormNames)) {
    const times = Object.entries(await page.evaluate((name) => window.betweenLists(name), name))
    const row = Object.fromEntries(times.map(([action, turns]) => [action, rounded(median(turns))]))
    rows[name] = { ...row, "move / (remove + add)": rounded(row.move / (row.remove + row.add)) }
  }
  console.log("In lists that take each other's items (ms)")
  console.table(rows)
}

function sizes() {
  const asShipped = (name) => gzipSync(readFileSync(`dist/${name}.js`), { level: 9 }).length
  console.log("Gzipped bytes: in an app that esbuild has bundled and minified, and as the one file that we ship")
  console.table({
    Base: { bundled: sizeOfBaseWith() },
    "with duplicating, ordering and undoing": { bundled: sizeOfBaseWith("duplicating", "ordering", "undoing") },
    everything: { bundled: sizeOfBuild("nested-form-stimulus"), shipped: asShipped("index") },
    core: { bundled: sizeOfBuild("nested-form-stimulus/core"), shipped: asShipped("core") },
    lazy: { shipped: asShipped("lazy") },
  })
}

/** The parts are "start", "packs", "peers", "floor" (the contests without the peers), "real", "moments", "bulk", "moves" and "size". With none, all run. */
export async function benchmark(executablePath, parts) {
  const wants = (part) => parts.length === 0 || parts.includes(part)
  const [{ text }] = buildSync({ entryPoints: ["e2e/bench/workloads.js"], bundle: true, write: false }).outputFiles
  const browser = await chromium.launch({
    executablePath,
    args: ["--js-flags=--expose-gc", "--enable-precise-memory-info"],
  })
  const deadline = setTimeout(() => browser.close(), TIME_LIMIT)
  try {
    const pages = {}
    for (const name of wants("peers") ? CONTENDERS : CONTENDERS.slice(0, 4)) {
      pages[name] = await browser.newPage()
      await pages[name].addScriptTag({ content: text })
    }
    console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}, medians of ${ROUNDS} rounds`)
    if (wants("start")) await startUp(browser, ROUNDS)
    if (wants("packs")) await costOfPacks(browser, Math.ceil(ROUNDS / 2))
    if (wants("peers") || wants("floor")) await contests(pages)
    if (wants("real")) await realUse(pages.ours)
    if (wants("moments")) await moments(pages)
    if (wants("bulk")) await bulk(pages.ours)
    if (wants("moves")) await movesBetweenLists(pages.ours)
    if (wants("size")) sizes()
  } finally {
    clearTimeout(deadline)
    await browser.close()
  }
}
