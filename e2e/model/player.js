// Runs in the page. Plays each step on the form and on the model, and compares them.
import { check, controlIn, itemsOn, kindsIn, listIn, sharedRadioIn } from "./checks.js"
import { modelOf } from "./model.js"

const LIST_ACTIONS = ["add", "undo", "sort", "reset"]

export const nextTask = () =>
  new Promise((done) => {
    addEventListener("message", done, { once: true })
    postMessage("next")
  })

const afterLoad = (navigate) =>
  new Promise((loaded) => {
    document.addEventListener("turbo:load", loaded, { once: true })
    navigate()
  })

export async function leaveAndRestore() {
  await afterLoad(() => Turbo.visit(`${location.pathname}-other`))
  // Turbo caches the page that it left from a timer, which this one queues behind.
  await new Promise((done) => setTimeout(done))
  await afterLoad(() => history.back())
}

async function playStep(root, { action, path, at, to, values, html, records }) {
  let [model, list] = [root, listIn(document.forms[0])]
  for (const turn of path) {
    const index = turn % model.live.length
    if (model.live.length > 0) [model, list] = [model.live[index].list, listIn(itemsOn(list)[index])]
  }
  const index = at % model.live.length
  const [modelItem, item] = [model.live[index], itemsOn(list)[index]]

  if (action === "restore") {
    await leaveAndRestore()
    root.load()
  } else if (html) {
    Turbo.morphChildren(document.forms[0], Object.assign(document.createElement("form"), { innerHTML: html }))
    root.merge(modelOf(records))
  } else if (action === "reconnect") {
    const { parentNode, nextSibling } = list
    list.remove()
    await nextTask()
    parentNode.insertBefore(list, nextSibling)
  } else if (action === "form reset") {
    document.forms[0].reset()
    root.reset()
  } else if (LIST_ACTIONS.includes(action)) {
    controlIn(list, action).click()
    model[action]()
  } else if (item && action === "type") {
    item.querySelector("input[required]").value = values.name
    item.querySelector("[type=checkbox]").checked = values.done
    for (const radio of kindsIn(item)) radio.checked = radio.value === values.kind
    model.type(modelItem, values)
  } else if (item && action === "choose") {
    sharedRadioIn(item).click()
    model.choose(modelItem)
  } else if (item && action === "move") {
    Stimulus.getControllerForElementAndIdentifier(list, "nested-form").moveItem(item, to % model.live.length)
    model.move(modelItem, to % model.live.length)
  } else if (item) {
    controlIn(item, action).click()
    model[action](modelItem)
  }
}

/** Without `html`, it plays on the form that the page came with. Returns how the saved records are left. */
export async function play({ html, keys }, records, steps) {
  const model = modelOf(records)
  window.errors.length = window.events.length = 0
  if (html) document.forms[0].innerHTML = html
  await nextTask()
  check(model, keys)
  for (const [turn, step] of steps.entries()) {
    try {
      await playStep(model, step)
      await nextTask()
      check(model, keys)
    } catch (error) {
      const story = steps.slice(0, turn + 1).map(({ action, path, at }) => `${action} ${[...path, at].join(".")}`)
      throw new Error(`after ${story.join(", ")}: ${error.message}`, { cause: error })
    }
  }
  return model.records.map(({ id, values, state, correct }) => ({ id, values, state, correct }))
}

/** After Back without Turbo, each record has its values. Its removal and its choice may be lost, but go to no other. */
export function checkReturn({ keys }, records, left) {
  const model = modelOf(records)
  for (const record of model.records) {
    const { values, state, correct } = left.find(({ id }) => id === record.id)
    const item = document.querySelector(`#done${record.id}`).parentNode
    record.values = values
    if (item.hidden) record.state = state
    record.correct = correct && sharedRadioIn(item).checked
  }
  model.load()
  check(model, keys)
}
