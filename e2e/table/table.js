// Runs in the page, where it does what a person does to the field, and reads what the person and the server get.
import { ROWS } from "./rows.js"

const frame = () => new Promise((done) => requestAnimationFrame(done))
const boxes = () => [...document.querySelectorAll("form .box")].filter((box) => box.checkVisibility())

export async function show(html) {
  // A new form, as some widgets leave their listeners on the old one.
  document.body.innerHTML = `<form method="post">${html}<button>Save</button></form>`
  await frame()
  await frame()
}

export async function enter(rowName, index, value) {
  ROWS[rowName].enter(boxes()[index], value)
  await frame()
}

export function moveToSection(index, section) {
  const item = boxes()[index].parentNode
  const source = item.closest("[data-controller=nested-form]")
  const list = document.querySelectorAll(".nested-fields > [data-controller=nested-form]")[section]
  Stimulus.getControllerForElementAndIdentifier(source, "nested-form").moveItem(item, 0, { list })
}

export function sectionKeys() {
  const keysIn = (item) =>
    [...item.querySelectorAll("[name^=project]")].map((field) => field.getAttribute("name").match(/\d+/)[0])
  return boxes().map((box) => [...new Set(keysIn(box.parentNode))])
}

/** For each item on screen: what its field posts and shows, how often each part of its widget is there, and its summary. */
export async function look(rowName) {
  await frame()
  const row = ROWS[rowName]
  const entries = [...new FormData(document.forms[0])]
  return boxes().map((box) => {
    const start = box.parentNode.querySelector("[name$='[name]']").name.replace("[name]", "[f")
    return {
      posts: entries.filter(([name]) => name.startsWith(start)).map(([, value]) => value.name ?? value),
      shows: row.shown(box),
      parts: row.parts.map((part) => box.querySelectorAll(part).length),
      summary: box.parentNode.querySelector("[data-nested-form-text]").textContent,
    }
  })
}
