// Runs in the page. Times are milliseconds of script time: nothing yields to rendering while it is timed.
import { CONTENDERS } from "./contenders.js"

export const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
export const itemCount = () => [...document.querySelectorAll(".item")].filter((item) => !item.hidden).length

/** Stimulus binds new actions in a microtask, which is part of the time. */
export async function click(control) {
  control.click()
  await null
}

export async function timed(expectedItems, work) {
  await nextFrame()
  window.gc()
  const start = performance.now()
  await work()
  await null
  const time = performance.now() - start
  if (itemCount() !== expectedItems) throw new Error(`There are ${itemCount()} items, not ${expectedItems}`)
  return time
}

export async function withForm(name, html, use) {
  const session = await CONTENDERS[name].prepare()
  document.body.innerHTML = `<form>${html}</form>`
  const result = await use(session)
  document.body.replaceChildren()
  await nextFrame()
  session.stop?.()
  return result
}

/** Also gives the layout that moving the focus forces, which is not counted as script. */
export async function timedApartFromFocus(expectedItems, work) {
  const { focus } = HTMLElement.prototype
  let layout = 0
  HTMLElement.prototype.focus = function (options) {
    const begin = performance.now()
    focus.call(this, options)
    layout += performance.now() - begin
  }
  const time = await timed(expectedItems, work)
  HTMLElement.prototype.focus = focus
  return { script: time - layout, layout }
}
