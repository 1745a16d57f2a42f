// Runs in the page, and reads the form as the person sees it.

const ITEM = ".nested-fields"
const LIST = "[data-controller]"

export const controllerOn = (list) => Stimulus.getControllerForElementAndIdentifier(list, "nested-form")

/** The matches that are in no item or list further in. */
export const partsOf = (owner, selector) =>
  [...owner.querySelectorAll(selector)].filter((part) => part.parentElement.closest(`${ITEM},${LIST}`) === owner)

export const controlOf = (owner, action) => partsOf(owner, `button[data-action$="#${action}"]`)[0]
export const nameFieldOf = (item) => partsOf(item, ".name")[0]
export const kindsOf = (item) => partsOf(item, "[type=radio]")

/** The form as a node. Each has its `children`, and the element of their `list` if it can have any. */
export function readScreen(element = document.forms[0]) {
  const list = element.querySelector(LIST)
  const isShown = (item) => item.checkVisibility() && !item.matches(".nested-form-exit-active")
  const children = (list ? partsOf(list, ITEM) : []).filter(isShown).map((item) => ({
    ...readScreen(item),
    name: nameFieldOf(item).value,
    kind: kindsOf(item).find(({ checked }) => checked)?.value ?? "",
  }))
  return { element, list, children }
}

/** The node and all that are under it, in the order of the page. */
export const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)]

export const parentOf = (root, node) => nodesOf(root).find(({ children }) => children.includes(node))

export function depthOf(root, node) {
  return node === root ? 0 : depthOf(root, parentOf(root, node)) + 1
}

/** Such as "c#1(b:x#4 +) a#2", where x is the chosen kind, 4 a record's id, and + a new item with no name. */
export function outlineOf({ children }, idOf) {
  const write = (node) => {
    const [id, inner] = [idOf(node), outlineOf(node, idOf)]
    return `${node.name}${node.kind && `:${node.kind}`}${id ? `#${id}` : "+"}${inner && `(${inner})`}`
  }
  return children.map(write).join(" ")
}
