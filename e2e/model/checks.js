// Runs in the page, and compares it with the model. It reads the page and the posted data, never the controller.
import { LEVELS } from "./model.js"

export const listIn = (parent) => parent.querySelector("[data-controller]")
export const itemsOn = (list) =>
  [...list.querySelectorAll(":scope > div > .nested-fields:not(.nested-form-exit-active)")].filter((item) =>
    item.checkVisibility(),
  )
export const controlIn = (parent, action) => parent.querySelector(`:scope > [data-action$="#${action}"]`)
export const kindsIn = (item) => [...item.querySelectorAll(":scope > [name*=kind]")]
export const sharedRadioIn = (item) => item.querySelector(":scope > [name*=correct]")

export function same(actual, expected, subject) {
  const [found, wanted] = [actual, expected].map((value) => JSON.stringify(value))
  if (found !== wanted) throw new Error(`${subject}\n  found:    ${found}\n  expected: ${wanted}`)
}

export function parse(data) {
  const root = new Map()
  for (const [name, value] of data) {
    const path = name
      .replace(/^project/, "")
      .replaceAll("_attributes", "")
      .match(/\w+/g)
    const last = path.pop()
    const parent = path.reduce((map, step) => map.get(step) ?? map.set(step, new Map()).get(step), root)
    if (parent.has(last)) throw new Error(`${name} is posted twice`)
    parent.set(last, value)
  }
  return root
}

function readRows(parent, rule) {
  const all = parent.get("rows") ?? new Map()
  const rows = [...all].filter(([, fields]) => fields instanceof Map)
  const isFlagged = (fields) => /true|on/.test(fields.get("_destroy") ?? fields.get("DELETE"))
  const idOf = (fields) => fields.get("id") ?? fields.get("uuid") ?? ""
  const keysOf = (some) => some.map(([key]) => key)
  const sequence = rows.map((_, index) => String(index))

  same(
    keysOf(rows).filter((key) => !/^\d+$/.test(key)),
    [],
    "keys that are not digits",
  )
  if (rule === "screen order") {
    const inKeyOrder = [false, true].flatMap((flagged) => rows.filter(([, fields]) => isFlagged(fields) === flagged))
    same(keysOf(inKeyOrder), sequence, "keys")
  } else if (rule === "formset" && all.size > 0) {
    const saved = keysOf(rows.filter(([, fields]) => idOf(fields)))
    same(keysOf(rows).sort(), sequence.toSorted(), "keys")
    same(saved.sort(), sequence.slice(0, saved.length), "keys of initial forms")
    same([all.get("TOTAL_FORMS"), all.get("INITIAL_FORMS")], [`${rows.length}`, `${saved.length}`], "management form")
  }

  const choice = parent.get("correct")
  if (choice !== undefined && !rows.some(([key, fields]) => key === choice && !isFlagged(fields))) {
    throw new Error(`the shared radio posts ${choice}, which is no live item's key`)
  }

  return rows.map(([key, fields]) => {
    const id = idOf(fields)
    // A flagged initial form posts all its fields.
    if (isFlagged(fields))
      return rule !== "formset" && fields.has("name") ? "a flagged item posts its name" : { id, flagged: true }
    const position = fields.get("position") ?? fields.get("ORDER")
    return {
      id,
      name: fields.get("name"),
      done: fields.has("done"),
      kind: fields.get("kind") ?? "",
      correct: key === choice,
      position,
      children: readRows(fields, rule),
    }
  })
}

function checkScreen(list, model) {
  const items = itemsOn(list)
  const shown = items.map((item) => ({
    name: item.querySelector("input[required]").value,
    done: item.querySelector("[type=checkbox]").checked,
    kind: kindsIn(item).find(({ checked }) => checked)?.value ?? "",
  }))
  same(
    shown,
    model.live.map(({ values }) => values),
    "values on screen",
  )
  same(
    items.map((item) => sharedRadioIn(item).checked),
    model.live.map(({ correct }) => correct),
    "the choice on screen",
  )
  same(
    items.map((item) => item.querySelector("b").textContent),
    items.map((_, index) => `${index + 1}`),
    "numbers",
  )
  same(list.querySelectorAll(":scope > [aria-live]").length, 1, "live regions")

  const { behavior, min } = LEVELS[model.level]
  const stateOf = (control) => (control.disabled ? "disable" : control.hidden ? "hide" : "error")
  const expectBound = (parent, action, atBound) =>
    same(stateOf(controlIn(parent, action)), atBound ? behavior : "error", `the ${action} control`)
  expectBound(list, "add", model.atMax)
  same(controlIn(list, "undo").ariaDisabled === "true", model.removed.length === 0, "the undo control")
  items.forEach((item, index) => {
    expectBound(item, "duplicate", model.atMax)
    expectBound(item, "remove", model.atMin && min > 0)
    same(
      ["moveUp", "moveDown"].map((action) => controlIn(item, action).ariaDisabled === "true"),
      [index === 0, index === items.length - 1],
      "the move controls",
    )
    if (model.live[index].list) checkScreen(listIn(item), model.live[index].list)
  })
}

export function check(model, keyRule) {
  const form = document.forms[0]
  same(readRows(parse(new FormData(form)), keyRule), model.posted, "posted data")
  checkScreen(listIn(form), model)
  checkMarkup()
}

export function checkMarkup() {
  const form = document.forms[0]
  const ids = [...document.querySelectorAll("[id]")].map(({ id }) => id)
  same(
    ids.filter((id, index) => ids.indexOf(id) !== index),
    [],
    "repeated ids",
  )
  const strays = [...form.querySelectorAll("label")].filter((label) => label.control?.parentNode !== label.parentNode)
  same(
    strays.map(({ htmlFor }) => htmlFor),
    [],
    "labels that point out of their item",
  )
  same(
    [...form.querySelectorAll("input:invalid")].filter((input) => !input.checkVisibility()).length,
    0,
    "hidden fields that block submit",
  )
  same(window.errors, [], "console errors")
}
