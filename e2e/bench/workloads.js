// Runs in the page. Each workload returns milliseconds of script time: it never yields to rendering while it is timed.
import { CONTENDERS, inputs, repeat } from "./contenders.js"

const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
const itemCount = () => [...document.querySelectorAll(".item")].filter((item) => !item.hidden).length

/** Stimulus binds new actions in a microtask, which is part of the time. */
async function click(control) {
  control.click()
  await null
}

async function timed(expectedItems, work) {
  await nextFrame()
  window.gc()
  const start = performance.now()
  await work()
  await null
  const time = performance.now() - start
  if (itemCount() !== expectedItems) throw new Error(`There are ${itemCount()} items, not ${expectedItems}`)
  return time
}

async function withForm(name, html, use) {
  const session = await CONTENDERS[name].prepare()
  document.body.innerHTML = `<form>${html}</form>`
  const result = await use(session)
  document.body.replaceChildren()
  await nextFrame()
  session.stop?.()
  return result
}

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

// The list as people run it: a11y, positions and numbers on, and saved items with Rails' id inputs.
function fullList({
  count = 0,
  items = [],
  prefix = "project[tasks_attributes]",
  placeholder = "NEW_RECORD",
  nested = () => "",
}) {
  const item = (key) => `<div class="item nested-fields"><b data-nested-form-number></b>${inputs(key, prefix)}
    <input type="hidden" name="${prefix}[${key}][position]" value="${key === placeholder ? "" : key + 1}">
    ${["remove", "duplicate", "moveDown"].map((action) => `<button type="button" class="${action}" data-action="nested-form#${action}">${action}</button>`).join("")}
    ${nested(`${prefix}[${key}]`)}</div>${key === placeholder ? "" : `<input type="hidden" name="${prefix}[${key}][id]" value="${key + 1}">`}`
  return `<div data-controller="nested-form"><div data-nested-form-target="container">${repeat(count, item)}</div>
    ${items.length > 0 ? `<script type="application/json" data-nested-form-target="data">${JSON.stringify(items)}</script>` : ""}
    <template data-nested-form-template="${placeholder}">${item(placeholder)}</template>
    <button type="button" class="add" data-action="nested-form#add" data-placeholder="${placeholder}">Add</button></div>`
}

const records = (count, extra) =>
  Array.from({ length: count }, (_, index) => ({ name: `Task ${index}`, estimate: index, ...extra }))
const children = (count) => (own) => fullList({ count, prefix: `${own}[steps_attributes]`, placeholder: "NEW_STEP" })
const LOADS = {
  "connect to 1,000": [{ count: 1000 }, 1000],
  "prefill 1,000": [{ items: records(1000) }, 1000],
  "prefill 10,000": [{ items: records(10_000) }, 10_000],
  "connect to 100 parents of 10": [{ count: 100, nested: children(10) }, 1100],
  "prefill 100 parents of 10": [{ items: records(100, { steps: records(10) }), nested: children(0) }, 1100],
}

window.load = (name) =>
  withForm("ours", fullList(LOADS[name][0]), async ({ start }) => {
    const heap = () => (window.gc(), performance.memory.usedJSHeapSize)
    const before = heap()
    const time = await timed(LOADS[name][1], start)
    return { time, heapPerItem: (heap() - before) / LOADS[name][1] }
  })

/** One action at a time, in the middle of 1,000 items. Returns each turn's time, and the layout that focus forced. */
window.act = (action, turns) =>
  withForm("ours", fullList({ count: 1000 }), async ({ start }) => {
    const focus = HTMLElement.prototype.focus
    let layout
    HTMLElement.prototype.focus = function (options) {
      const begin = performance.now()
      focus.call(this, options)
      layout += performance.now() - begin
    }
    start()
    const results = []
    for (let turn = 0; turn < turns; turn++) {
      const controls = document.querySelectorAll(action === "add" ? ".add" : `.item:not([hidden]) > .${action}`)
      const growth = { add: 1, duplicate: 1, remove: -1, moveDown: 0 }[action]
      layout = 0
      const time = await timed(itemCount() + growth, () => click(controls[controls.length >> 1]))
      results.push({ script: time - layout, layout })
    }
    HTMLElement.prototype.focus = focus
    return results
  })

window.loadNames = Object.keys(LOADS)
