import { nameOf } from "../fields/control.js"
import { FIELD, NUMBER } from "../page/markers.js"
import { findIn, isElement } from "../page/tree.js"
import { triggerSelector } from "./actions.js"
import { listSelector } from "./identifiers.js"
import type { List } from "./list.js"
import { ownerOf, owners } from "./owners.js"
import { SETTING_NAMES, valueAttribute } from "./settings.js"

/** Notices when someone else changes a list: a Turbo stream, a script, a new value. */
export class Watcher {
  readonly #list: List
  #observer: MutationObserver | undefined
  #depth = 0

  constructor(list: List) {
    this.#list = list
  }

  start(onChange: () => void): void {
    this.#observer = new MutationObserver((records) => {
      for (const record of records) this.#judge(record)
      onChange()
    })
    this.#list.invalidate()
  }

  stop(): void {
    this.#observer?.disconnect()
    this.#observer = undefined
    this.#list.invalidate()
  }

  followRoots(): void {
    const { survey, identifier } = this.#list
    const attributeFilter = ["name", "value", ...SETTING_NAMES.map((name) => valueAttribute(identifier, name))]
    const options = { childList: true, subtree: true }
    for (const root of survey.roots) this.#observer?.observe(root, { ...options, attributeFilter })
    for (const { content } of survey.templates) {
      this.#observer?.observe(content, { ...options, attributes: true, characterData: true })
    }
  }

  /** Judges now what the observer would report only after the running script. */
  catchUp(): void {
    if (this.#depth === 0) for (const record of this.#observer?.takeRecords() ?? []) this.#judge(record)
  }

  ignoring(change: () => void): void {
    this.catchUp()
    this.#depth++
    try {
      change()
    } finally {
      if (--this.#depth === 0) this.#observer?.takeRecords()
    }
  }

  #judge(record: MutationRecord): void {
    if (this.#matters(record)) this.#list.invalidate()
  }

  #matters({ target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
    const { element, survey, settings, identifier, flagName } = this.#list
    if (!target.isConnected || !isElement(target))
      return survey.templates.some(({ content }) => content.contains(target))
    if (attributeName?.startsWith("data-")) return target === element
    const nodes = [...addedNodes, ...removedNodes].filter(isElement)
    if (!attributeName && nodes.length === 0) return false

    const item = ownerOf(target, this.#list)
    if (attributeName !== "value") item?.forget()
    if (element.contains(target) && target.closest(listSelector) !== element) return false
    if (attributeName) return attributeName === "name" || nameOf(target).includes(flagName)
    if (item?.flagged || nodes.some((node) => owners.get(node)?.list === this.#list)) return true
    const parts = [triggerSelector(identifier), `template,[data-${identifier}-target],[${NUMBER}],[${FIELD}]`]
    if (!item) parts.push(settings.wrapper, "[name]")
    if (settings.sortHandle) parts.push(settings.sortHandle)
    return findIn(nodes, parts.join()).length > 0
  }
}
