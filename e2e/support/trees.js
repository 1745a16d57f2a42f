import { expect } from "@playwright/test"
import { awaitSortable } from "./form_page.js"
import { button, list, listItem, values } from "./markup.js"

export const SORTABLE = { sortable: true, sortHandle: ".handle" }

/** Reads "a(b c) d" as records with children. Ids count from 101, unless given as in "a#7", and a name that ends in + has none. */
export function recordsOf(outline, childrenKey) {
  const levels = [[]]
  let id = 100
  for (const token of outline.match(/[()]|[^\s()]+/g) ?? []) {
    const siblings = levels.at(-1)
    if (token === "(") levels.push(siblings.at(-1)[childrenKey])
    else if (token === ")") levels.pop()
    else {
      const [name, givenId] = token.split("#")
      const identity = name.endsWith("+") ? { name: name.slice(0, -1) } : { name, id: givenId ?? ++id }
      siblings.push({ ...identity, position: siblings.length + 1, [childrenKey]: [] })
    }
  }
  return levels[0]
}

/** Sections that hold questions, from an outline such as "A(x y) B()". */
export function survey(outline, { settings, questions = {}, fields, ...sections } = {}) {
  return list({
    prefix: "survey[sections_attributes]",
    noun: "section",
    records: recordsOf(outline, "questions"),
    actions: ["remove", "moveUp", "moveDown"],
    settings,
    ...sections,
    fields: (prefix, record) =>
      list({
        prefix: `${prefix}[questions_attributes]`,
        placeholder: "NEW_QUESTION",
        noun: "question",
        records: record.questions,
        actions: ["remove", "moveUp", "moveDown"],
        fields,
        ...questions,
        settings: { ...SORTABLE, group: "questions", ...questions.settings, ...record.settings },
      }),
  })
}

const TREE_ACTIONS = ["remove", "duplicate", "moveUp", "moveDown", "indent", "outdent"]

/** A menu of any depth with one template, from an outline such as "a(b(c)) d". */
export function menu(outline, { settings, controls = "", fields = () => "", actions = TREE_ACTIONS, shared } = {}) {
  const common = shared ?? { ...SORTABLE, group: "nodes" }
  const node = (prefix, key, record) => {
    const children = (record.children ?? []).map((child, index) =>
      node(`${prefix}[${key}][children_attributes]`, index, child),
    )
    const inner = `<div data-controller="nested-form" data-nested-form-borrow="children_attributes" ${values(common)} style="margin-left: 30px">
      <div data-nested-form-target="container">${children.join("")}</div> ${button("add", "", "add child")}</div>`
    return listItem(key, record, { prefix, fields, actions }).replace(/<\/div>(<input[^>]*>)?$/, (end) => inner + end)
  }
  const prefix = "menu[nodes_attributes]"
  const nodes = recordsOf(outline, "children").map((record, key) => node(prefix, key, record))
  return `<div data-controller="nested-form" ${values({ ...common, ...settings })}>
    <div data-nested-form-target="container">${nodes.join("")}</div>
    <template data-nested-form-template="NEW_RECORD">${node(prefix, "NEW_RECORD", {})}</template>
    ${button("add")} ${controls}</div>`
}

/** What a server would save, as an outline in the order of the positions. A deleted record is "-" and its id. */
export async function savedOutline(form) {
  const write = (records = []) => {
    const kept = records
      .filter(({ _destroy }) => _destroy !== "true")
      .sort((one, other) => one.position - other.position)
    const deleted = records.filter(({ _destroy }) => _destroy === "true").map(({ id }) => `-${id}`)
    const named = kept.map((record, index) => {
      if (record.position !== "") expect(record.position, `the position of ${record.name}`).toBe(String(index + 1))
      const inner = write(record.questions_attributes ?? record.children_attributes)
      return record.name + (record.id ? "" : "+") + (inner && `(${inner})`)
    })
    return [...named, ...deleted].join(" ")
  }
  const { survey, menu } = await form.posted()
  return write(survey?.sections_attributes ?? menu?.nodes_attributes)
}

export function shownOutline(form) {
  return form.run(() => {
    const items = [...document.querySelectorAll(".nested-fields")].filter((item) => item.checkVisibility())
    const write = (parent) =>
      items
        .filter((item) => item.parentElement.closest(".nested-fields") === parent)
        .map((item) => item.querySelector("input").value + (write(item) && `(${write(item)})`))
        .join(" ")
    return write(null)
  })
}

/** The form posts this outline, and shows it too. */
export async function expectOutline(form, outline) {
  expect(await savedOutline(form), "posted").toBe(outline)
  expect(await shownOutline(form), "shown").toBe(
    outline
      .replace(/\+| ?-\d+/g, "")
      .replaceAll("()", "")
      .trim(),
  )
  expect(await form.repeatedIds()).toEqual([])
}

/** The item whose name field holds this text now. */
export async function itemNamed(form, name) {
  const mark = await form.run((name) => {
    const input = [...document.querySelectorAll(`[name$="[name]"]`)].find(({ value }) => value === name)
    return (input.closest(".nested-fields").dataset.mark ??= String((window.marks = (window.marks ?? 0) + 1)))
  }, name)
  return form.page.locator(`[data-mark="${mark}"]`).first()
}

export async function controlOf(form, name, action) {
  return (await itemNamed(form, name)).locator(`:scope > [data-action="nested-form#${action}"]`)
}

export async function press(form, name, action) {
  await (await controlOf(form, name, action)).click({ force: true })
}

export const handleOf = async (form, name) => (await itemNamed(form, name)).locator(":scope > .handle")
export const listIn = async (form, name) => (await itemNamed(form, name)).locator(":scope > [data-controller]")

/** Calls `moveItem` on the list that the item is in. The target is the list in the parent, or else the outermost. */
export async function moveInto(form, name, parent, index) {
  const item = await (await itemNamed(form, name)).elementHandle()
  const list = await (
    parent ? await listIn(form, parent) : form.page.locator("[data-controller]").first()
  ).elementHandle()
  return form.run(
    ([item, list, index]) => {
      const source = Stimulus.getControllerForElementAndIdentifier(
        item.parentElement.closest("[data-controller]"),
        "nested-form",
      )
      return source.moveItem(item, index, { list })
    },
    [item, list, index],
  )
}

export const mouse = (page) => ({
  down: (x, y) => page.mouse.move(x, y).then(() => page.mouse.down()),
  move: (x, y) => page.mouse.move(x, y, { steps: 3 }),
  up: () => page.mouse.up(),
})

export async function finger(page) {
  const protocol = await page.context().newCDPSession(page)
  const touch = (type, ...touchPoints) => protocol.send("Input.dispatchTouchEvent", { type, touchPoints })
  return {
    down: (x, y) => touch("touchStart", { x, y }),
    move: (x, y) => touch("touchMove", { x, y }),
    up: () => touch("touchEnd"),
  }
}

/** Drags the handle to a height of the target, from 0 at its top to 1 at its bottom, and keeps hold of it. */
export async function holdOver(form, pointer, handle, target, height = 0.5) {
  await awaitSortable(handle)
  const [from, to] = [await handle.boundingBox(), await target.boundingBox()]
  await pointer.down(from.x + from.width / 2, from.y + from.height / 2)
  await pointer.move(from.x + from.width / 2 + 20, from.y + from.height / 2)
  await expect(form.page.locator(".nested-form-drag-ghost")).toHaveCount(1)
  await pointer.move(to.x + to.width - 8, to.y + to.height * height)
  await form.settle()
}

export async function dropOn(form, pointer, ...where) {
  await holdOver(form, pointer, ...where)
  await pointer.up()
  await form.settle()
}
