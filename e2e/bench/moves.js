// Runs in the page. A move to another list, beside the removal and the add that it should cost about as much as.
import { control, fullList } from "./markup.js"
import { click, itemCount, nextFrame, timed, timedApartFromFocus, withForm } from "./timing.js"

const GROUP = `data-nested-form-group-value="items"`
const TURNS = 9

function survey(sections, questions) {
  const nested = (own) =>
    fullList({ count: questions, prefix: `${own}[questions_attributes]`, placeholder: "NEW_ONE", attributes: GROUP })
  return [fullList({ count: sections, nested }), sections * (questions + 1)]
}

/** Each top-level node has this many children, and so has each of those. Only the outermost list has a template. */
function tree(roots, children) {
  const attributes = `${GROUP} data-nested-form-borrow="children_attributes"`
  const below = (depth) => (own) => {
    const count = depth < 2 && !own.includes("NEW_RECORD") ? children : 0
    const nested = below(depth + 1)
    const list = fullList({ count, prefix: `${own}[children_attributes]`, attributes, nested, hasTemplate: false })
    return control("indent") + control("outdent") + list
  }
  return [fullList({ count: roots, attributes: GROUP, nested: below(0) }), roots * (1 + children + children ** 2)]
}

const FORMS = {
  "2 sections of 500": () => survey(2, 500),
  "200 sections of 5": () => survey(200, 5),
  "a tree of 504": () => tree(24, 4),
}

export const groupedFormNames = Object.keys(FORMS)

/** Each action's times, in the middle of the form's innermost lists that have items. */
export function betweenLists(name) {
  const [html, count] = FORMS[name]()
  return withForm("ours", html, async ({ start, application }) => {
    const times = { "start-up": [await timed(count, start)], add: [], remove: [], move: [] }
    await nextFrame()
    const holdsLeaves = (list) => list.querySelector(".item") && !list.querySelector(":scope .item .item")
    const lists = [...document.querySelectorAll("[data-controller]")].filter(holdsLeaves)
    const controllerOn = (list) => application.getControllerForElementAndIdentifier(list, "nested-form")
    const measure = async (action, growth, work) =>
      times[action].push((await timedApartFromFocus(itemCount() + growth, work)).script)

    for (let turn = 0; turn < TURNS; turn++) {
      const [source, target] = [0, 1].map((offset) => lists[((lists.length >> 1) + turn + offset) % lists.length])
      const controller = controllerOn(source)
      const middle = () => controller.items[controller.items.length >> 1]
      await measure("add", 1, () => click(target.querySelector(":scope > .add")))
      await measure("remove", -1, () => click(middle().querySelector(".remove")))
      const [item, end] = [middle(), controllerOn(target).items.length]
      await measure("move", 0, () => controller.moveItem(item, end, { list: target }))
    }
    return times
  })
}
