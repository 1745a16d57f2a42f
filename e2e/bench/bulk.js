// Runs in the page. Each bulk operation on a list of some size.
import { control, KEYINGS, records } from "./markup.js"
import { click, nextFrame, timed, timedApartFromFocus, withForm } from "./timing.js"

const press = (action) => click(document.querySelector(`[data-controller] > .${action}`))
const controls = control("clear") + control("reset") + control("sort", `data-nested-form-direction-param="desc"`)
const fiveCells = { owner: "Kim", due: "Monday", notes: "None" }

function paste(count) {
  const rows = records(count, fiveCells).map(({ name, owner, estimate, due, notes }) =>
    [name, owner, estimate, due, notes].join("\t"),
  )
  return pasteText(rows.join("\r\n"))
}

function pasteText(text) {
  const clipboardData = new DataTransfer()
  clipboardData.setData("text/plain", text)
  const field = document.querySelector(".item input")
  field.focus()
  return () => field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }))
}

async function mergedMorph(count, markup) {
  // Not sooner, as Turbo adds to the cost of every click.
  const { morphElements } = await import("@hotwired/turbo")
  for (const field of document.querySelectorAll(".item > input:first-of-type")) field.value = "typed"
  const page = Object.assign(document.createElement("form"), {
    innerHTML: markup({ ...KEEPS_EDITS, count, firstId: 0 }),
  })
  return () => morphElements(document.forms[0], page)
}

const PASTES = { attributes: `data-action="paste->nested-form#paste"` }
const KEEPS_EDITS = { attributes: `data-nested-form-keep-edits-value="true"` }

// For a size: the list's options, how many items show afterwards, and what readies the work and returns it.
const OPERATIONS = {
  "data-count at the top": (count) => [
    { count, add: `data-count="${count}" data-insertion="prepend"` },
    2 * count,
    () => () => press("add"),
  ],
  setItems: (count) => [
    { count },
    count,
    (list) => {
      // Half are saved ones in the opposite order, and half are new.
      const data = records(count).map((record, index) => (index % 2 ? record : { ...record, id: count - index }))
      return () => list.setItems(data)
    },
  ],
  toJSON: (count) => [{ count }, count, (list) => () => list.toJSON()],
  clear: (count) => [{ count, controls }, 0, () => () => press("clear")],
  paste: (count) => [{ ...PASTES, count: 1 }, count, () => paste(count)],
  "paste over saved items": (count) => [{ ...PASTES, count }, count, () => paste(count)],
  "paste of 600 times max": (count) => [
    { count, attributes: `${PASTES.attributes} data-nested-form-max-value="${count}"` },
    count,
    () => pasteText("Task\tKim\t12\r\n".repeat(600 * count)),
  ],
  sort: (count) => [{ count, controls }, count, () => () => press("sort")],
  reset: (count) => [
    { count, controls },
    count,
    async () => (await press("sort"), await press("clear"), () => press("reset")),
  ],
  "merged morph": (count) => [{ ...KEEPS_EDITS, count }, count + 1, (_, markup) => mergedMorph(count, markup)],
}

export const bulkNames = ["prefill", ...Object.keys(OPERATIONS)]
export const keyingNames = Object.keys(KEYINGS)

export const bulk = (name, keying, count) => {
  const markup = KEYINGS[keying]
  if (name === "prefill")
    return withForm("ours", markup({ items: records(count, fiveCells) }), ({ start }) => timed(count, start))
  const [options, expectedItems, prepare] = OPERATIONS[name](count)
  return withForm("ours", markup(options), async ({ start, application }) => {
    start()
    await nextFrame()
    const list = application.getControllerForElementAndIdentifier(
      document.querySelector("[data-controller]"),
      "nested-form",
    )
    return (await timedApartFromFocus(expectedItems, await prepare(list, markup))).script
  })
}
