import { PROTOTYPE, PROTOTYPE_NAME } from "../conventions/symfony.js"
import { TEMPLATE } from "../dom/markers.js"
import { isElement, walk } from "../dom/tree.js"
import type { NameFormat } from "../names/name_format.js"
import { escapeRegExp } from "../names/text.js"

export const DEFAULT_PLACEHOLDER = "NEW_RECORD"

/** A text or an attribute in a template that holds the placeholder: its value is `parts.join(key)`. */
export interface Slot {
  node: Node
  attribute: string | undefined
  parts: string[]
}

// The HTML parser never lets this character through, so no template holds it.
const GAP = "\0"

export function placeholderOf(template: Element): string {
  return template.getAttribute(TEMPLATE) || DEFAULT_PLACEHOLDER
}

export function placeholderFor(addControl: Element): string {
  return addControl.getAttribute("data-placeholder") || DEFAULT_PLACEHOLDER
}

/** Finds where an item's key goes, and leaves out the placeholders of the lists nested in it. */
export function findSlots(content: DocumentFragment, placeholder: string, formats: NameFormat[]): Slot[] {
  const innerPlaceholders: string[] = []
  const shadowed = new Set<Node>()
  walk(content, (node) => {
    if (!(node instanceof HTMLTemplateElement && node.hasAttribute(TEMPLATE))) return
    if (placeholderOf(node) === placeholder) walk(node.content, (inner) => shadowed.add(inner))
    else if (placeholderOf(node).includes(placeholder)) innerPlaceholders.push(placeholderOf(node))
  })
  const longestFirst = [...innerPlaceholders, placeholder].sort((one, other) => other.length - one.length)
  const anyPlaceholder = new RegExp(longestFirst.map(escapeRegExp).join("|"), "g")

  const slots: Slot[] = []
  const consider = (node: Node, text: string, attribute?: string): void => {
    if (!text.includes(placeholder)) return
    const isReused = attribute === PROTOTYPE && isInnerKeyToo(placeholder, text, formats)
    const onlyInPrefix = shadowed.has(node) || attribute === "data-template" || isReused
    let gapped = onlyInPrefix || innerPlaceholders.length > 0 ? replaceInPrefix(text, formats, placeholder, GAP) : text
    if (!onlyInPrefix) gapped = gapped.replace(anyPlaceholder, (found) => (found === placeholder ? GAP : found))
    if (gapped !== text) slots.push({ node, attribute, parts: gapped.split(GAP) })
  }
  walk(content, (node) => {
    if (!isElement(node)) consider(node, node.nodeValue ?? "")
    else for (const { name, value } of node.attributes) if (!namesTemplate(node, name)) consider(node, value, name)
  })
  return slots
}

export function fillSlots(slots: Slot[], key: string): void {
  for (const { node, attribute, parts } of slots) {
    if (attribute) (node as Element).setAttribute(attribute, parts.join(key))
    else node.nodeValue = parts.join(key)
  }
}

/**
 * Replaces a key only where it ends the item's own prefix, once in each word. Any punctuation matches any other, so
 * the prefix is found in ids (`tasks_3_name`) as well as in names (`tasks[3][name]`). A new head replaces all of the
 * prefix that stands before the key.
 */
export function replaceInPrefix(
  text: string,
  formats: NameFormat[],
  from: string,
  to: string,
  newHead?: string,
): string {
  for (const { head, prefixed } of formats) {
    if (!prefixed) continue
    const anySpelling = head.replace(/[\W_]+/g, "[\\W_]+")
    const inPrefix = new RegExp(`(?<![a-z\\d])(${anySpelling})${escapeRegExp(from)}(?=[^a-z\\d\\s])(\\S*)`, "gi")
    const headFor = (found: string): string =>
      (found === head ? newHead : newHead?.replace(/\W+/g, found.at(-1)!)) ?? found
    text = text.replace(inPrefix, (_, found: string, rest: string) => headFor(found) + to + rest)
  }
  return text
}

/** Symfony calls the key `__name__` at every level, unless it is told otherwise. */
function isInnerKeyToo(placeholder: string, prototype: string, formats: NameFormat[]): boolean {
  const rest = replaceInPrefix(prototype, formats, placeholder, GAP)
  return rest.includes(`[${placeholder}`) || rest.includes(`${placeholder}]`)
}

function namesTemplate(element: Element, attribute: string): boolean {
  if (attribute === TEMPLATE || attribute === PROTOTYPE_NAME) return true
  // An action is known by its shape, as the attribute that holds it may have any name.
  return attribute === "data-placeholder" && [...element.attributes].some(({ value }) => /\w#\w/.test(value))
}
