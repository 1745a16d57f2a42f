// Runs in the page, and puts the workloads on `window`.
import * as bulkWorkloads from "./bulk.js"
import { CONTENDERS } from "./contenders.js"
import { fullList, records } from "./markup.js"
import * as moveWorkloads from "./moves.js"
import { click, itemCount, nextFrame, timed, timedApartFromFocus, withForm } from "./timing.js"

async function addMany(count) {
  const add = document.getElementById("add")
  for (let turn = 0; turn < count; turn++) await click(add)
}

function removeAll() {
  const controls = [...document.querySelectorAll(".remove")]
  return timed(0, async () => {
    for (const control of controls) await click(control)
    // Cocoon removes from a timer.
    while (document.querySelector(".item")) await new Promise((done) => setTimeout(done))
  })
}

const CONTESTS = {
  adds: (count) => [0, ({ start }) => (start(), timed(count, () => addMany(count)))],
  "removes of added items": (count) => [0, ({ start }) => (start(), addMany(count).then(removeAll))],
  "removes of rendered items": (count) => [count, ({ start }) => (start(), removeAll())],
  connect: (count) => [count, ({ start }) => timed(count, start)],
}

window.contest = (name, workload, count) => {
  const [rendered, use] = CONTESTS[workload](count)
  return withForm(name, CONTENDERS[name].html(rendered), use)
}

const children = (count) => (own) => fullList({ count, prefix: `${own}[steps_attributes]`, placeholder: "NEW_STEP" })
const LOADS = {
  "connect to 1,000": [{ count: 1000 }, 1000],
  "prefill 1,000": [{ items: records(1000) }, 1000],
  "prefill 10,000": [{ items: records(10_000) }, 10_000],
  "connect to 100 parents of 10": [{ count: 100, nested: children(10) }, 1100],
  "prefill 100 parents of 10": [{ items: records(100, { steps: records(10) }), nested: children(0) }, 1100],
}

/** The last workload's elements take more than one collection to go. */
async function settledHeap() {
  for (let turn = 0; turn < 3; turn++) {
    await nextFrame()
    await window.gc({ type: "major", execution: "async" })
  }
  return performance.memory.usedJSHeapSize
}

window.load = (name) =>
  withForm("ours", fullList(LOADS[name][0]), async ({ start }) => {
    const before = await settledHeap()
    const time = await timed(LOADS[name][1], start)
    return { time, heapPerItem: ((await settledHeap()) - before) / LOADS[name][1] }
  })

/** One action at a time, in the middle of 1,000 items. Returns each turn's time, and the layout that focus forced. */
window.act = (action, turns) =>
  withForm("ours", fullList({ count: 1000 }), async ({ start }) => {
    start()
    const results = []
    for (let turn = 0; turn < turns; turn++) {
      const controls = document.querySelectorAll(action === "add" ? ".add" : `.item:not([hidden]) > .${action}`)
      const growth = { add: 1, duplicate: 1, remove: -1, moveDown: 0 }[action]
      results.push(await timedApartFromFocus(itemCount() + growth, () => click(controls[controls.length >> 1])))
    }
    return results
  })

/** The moments that a person waits for in a list of 1,000. The peers have no ids, positions or numbers to keep. */
window.moments = (name) => {
  const isOurs = ["ours", "core", "Base"].includes(name)
  const html = isOurs ? fullList({ count: 1000, isCore: name !== "ours" }) : CONTENDERS[name].html(1000)
  return withForm(name, "", async ({ start }) => {
    const times = { parse: await timed(1000, () => (document.forms[0].innerHTML = html)) }
    start()
    const add = document.querySelector(".add, #add")
    const measure = async (moment, expectedItems, first) => {
      const work = async () => {
        await first?.()
        await click(add)
      }
      times[moment] = (await timedApartFromFocus(expectedItems, work)).script
    }
    await measure("first add", 1001)
    const middle = document.querySelectorAll(".item")[500]
    await measure("someone removes an item, then an add", 1001, () => middle.remove())
    const list = document.forms[0].firstElementChild
    await measure("max changes, then an add", 1002, () => list.setAttribute("data-nested-form-max-value", 4000))
    return times
  })
}

/** How many listeners 100 parents with a list each add to the document and the window. */
window.countListeners = () =>
  withForm("ours", fullList({ count: 100, nested: children(1) }), async ({ start }) => {
    await nextFrame()
    const { addEventListener } = EventTarget.prototype
    let count = 0
    EventTarget.prototype.addEventListener = function (...given) {
      if (this === document || this === window) count++
      addEventListener.apply(this, given)
    }
    start()
    EventTarget.prototype.addEventListener = addEventListener
    return count
  })

Object.assign(window, bulkWorkloads, moveWorkloads, { loadNames: Object.keys(LOADS) })
