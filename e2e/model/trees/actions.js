// Runs in the page. Each action is done to the form, and to the nodes that were read from it just before.
// One that returns UNFORESEEN leaves the nodes alone, and the form must then only agree with itself.
import { controllerOn, controlOf, depthOf, kindsOf, nameFieldOf, nodesOf, parentOf } from "./screen.js"

export const UNFORESEEN = Symbol()

const isInOneGroup = ({ root, form }, one, other) => form.isTree || depthOf(root, one) === depthOf(root, other)
const minOf = ({ root, form }, parent) => (parent === root ? form.topMin : 0)

function transfer(scene, target, index) {
  const { node, parent, form } = scene
  const isLeaving = target !== parent
  const isRefused = target.children.length >= form.max || parent.children.length <= minOf(scene, parent)
  if (nodesOf(node).includes(target) || (isLeaving && isRefused)) return
  parent.children.splice(parent.children.indexOf(node), 1)
  target.children.splice(index, 0, node)
}

/** The parent and the index to which a move button would take the node, if there are any. */
export function stepFrom(root, node, direction) {
  const parent = parentOf(root, node)
  const index = parent.children.indexOf(node) + direction
  if (parent.children[index]) return [parent, index]
  const cousins = nodesOf(root).filter((other) => depthOf(root, other) === depthOf(root, parent))
  const target = cousins[cousins.indexOf(parent) + direction]
  return target && [target, direction < 0 ? target.children.length : 0]
}

const moveBy = (action, direction) => (scene) => {
  const destination = stepFrom(scene.root, scene.node, direction)
  controlOf(scene.node.element, action).click()
  if (destination) transfer(scene, ...destination)
}

const press = (action) => (scene) => (controlOf(scene.holder.list, action).click(), UNFORESEEN)
const copyOf = ({ name, kind, children }) => ({ name, kind, children: children.map(copyOf) })

export const ACTIONS = {
  add({ holder, form }) {
    controlOf(holder.list, "add").click()
    if (holder.children.length < form.max) holder.children.push({ name: "", kind: "", children: [] })
  },

  type({ node, text, kind }) {
    const field = nameFieldOf(node.element)
    field.value = text
    field.dispatchEvent(new Event("input", { bubbles: true }))
    kindsOf(node.element)
      .find(({ value }) => value === kind)
      ?.click()
    Object.assign(node, { name: text, kind: kind || node.kind })
  },

  remove(scene) {
    const { node, parent } = scene
    controlOf(node.element, "remove").click()
    if (parent.children.length > minOf(scene, parent)) parent.children.splice(parent.children.indexOf(node), 1)
  },

  duplicate({ node, parent: { children }, form }) {
    controlOf(node.element, "duplicate").click()
    // Django would not save a blank form, so a copy leaves it out.
    if (form.keys === "formset" && nodesOf(node).some(({ name }) => !name)) return UNFORESEEN
    if (children.length < form.max) children.splice(children.indexOf(node) + 1, 0, copyOf(node))
  },

  moveUp: moveBy("moveUp", -1),
  moveDown: moveBy("moveDown", 1),

  moveItem(scene) {
    const { root, node, parent, to, at } = scene
    const targets = nodesOf(root).filter((other) => other.list && isInOneGroup(scene, parent, other))
    const target = targets[to % targets.length]
    const index = at % (target.children.length + Number(target !== parent))
    controllerOn(parent.list).moveItem(node.element, index, { list: target.list })
    transfer(scene, target, index)
  },

  indent(scene) {
    const { node, parent, form } = scene
    if (!form.isTree) return ACTIONS.moveUp(scene)
    const previous = parent.children[parent.children.indexOf(node) - 1]
    controlOf(node.element, "indent").click()
    if (previous) transfer(scene, previous, previous.children.length)
  },

  outdent(scene) {
    const { root, node, parent, form } = scene
    if (!form.isTree) return ACTIONS.moveDown(scene)
    const outer = parentOf(root, parent)
    controlOf(node.element, "outdent").click()
    if (outer) transfer(scene, outer, outer.children.indexOf(parent) + 1)
  },

  copyDown({ node, parent: { children } }) {
    controlOf(node.element, "copyDown").click()
    for (const later of children.slice(children.indexOf(node))) later.name = node.name
  },

  updateItem({ node, parent, text }) {
    controllerOn(parent.list).updateItem(node.element, { name: text })
    node.name = text
  },

  paste({ node, text }) {
    const event = new Event("paste", { bubbles: true, cancelable: true })
    const getData = (type) => (type === "text/plain" ? `${text}p\n${text}q` : "")
    nameFieldOf(node.element).dispatchEvent(Object.assign(event, { clipboardData: { getData } }))
    return UNFORESEEN
  },

  /** Turns the items around at every depth. The first of each list goes, and the outermost list gets a new one. */
  setItems({ holder, text }) {
    const controller = controllerOn(holder.list)
    const turn = (rows) => rows.slice(1).reverse().map(turnInside)
    const turnInside = (row) =>
      Object.fromEntries(Object.entries(row).map(([key, value]) => [key, Array.isArray(value) ? turn(value) : value]))
    controller.setItems([
      ...turn(controller.toJSON().filter(({ _destroy, DELETE }) => !_destroy && !DELETE)),
      { name: text },
    ])
    return UNFORESEEN
  },

  sort: press("sort"),
  clear: press("clear"),
  "the list's undo": press("undo"),
  "the list's reset": press("reset"),
}
