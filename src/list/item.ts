import { MANAGEMENT_FIELD } from "../backends/django.js"
import { NESTED_RECORD_ID } from "../backends/rails.js"
import {
  type Control,
  CONTROL_SELECTOR,
  isCheckable,
  isHidden,
  isNamedControl,
  isSelect,
  nameOf,
} from "../fields/control.js"
import { Field } from "../fields/field.js"
import { isFlagSet } from "../fields/flag.js"
import { guessFormats } from "../naming/format_inference.js"
import { ItemNames } from "../naming/item_names.js"
import { FIELD, NEW, NUMBER } from "../page/markers.js"
import { findIn, isElement, isFiller } from "../page/tree.js"
import { type Trigger, triggerSelector, triggersOn } from "./actions.js"
import { listAround, listSelector, selectorFor } from "./identifiers.js"
import type { List } from "./list.js"
import { ownerOf, owners } from "./owners.js"
import { type Pattern, patternsOn } from "./patterns.js"
import type { Snapshot } from "./value_guard.js"

const ID_NAMES = ["id", "Id", "ID"]

export function namesRecordId(shortName: string): boolean {
  return ID_NAMES.includes(shortName) || NESTED_RECORD_ID.test(shortName)
}

/** One repeated group of fields. What it finds in its markup is looked up on first use, and kept until `forget`. */
export class Item {
  readonly list: List
  readonly element: HTMLElement
  flagged = false
  /** The number on screen, once the item has shown one. */
  number: number | undefined
  /** While the item is out of the page: where each of its nodes stood. */
  bookmarks: Text[] | undefined
  /** While the item is out of the page: its values, which a widget may reset on its way out. */
  snapshot: Snapshot | undefined
  #nodes: ChildNode[]
  #names: ItemNames | undefined
  #findings: Map<string, unknown> | undefined

  constructor(list: List, element: HTMLElement, nodes: ChildNode[] = [element], names?: ItemNames) {
    this.list = list
    this.element = element
    this.#names = names
    this.#nodes = nodes
    for (const node of [element, ...nodes]) owners.set(node, this)
  }

  /** The wrapper, and what belongs to the item outside it, such as the id input that Rails prints after it. */
  get nodes(): ChildNode[] {
    this.list.findCompanions()
    return this.#nodes
  }

  get elements(): HTMLElement[] {
    return this.nodes.filter(isElement)
  }

  /** The nodes that stand together with the wrapper, in order. They move as one. */
  get run(): ChildNode[] {
    const { nodes } = this
    const run = [nodes.find((node) => node.contains(this.element))!]
    for (const side of ["previousSibling", "nextSibling"] as const) {
      run.reverse()
      for (let node = run.at(-1)![side]; node && run.length < nodes.length; node = node[side]) {
        if (nodes.includes(node)) run.push(node)
        else if (!isFiller(node)) break
      }
    }
    return run
  }

  get names(): ItemNames {
    return (this.#names ??= this.#readNames())
  }

  set names(names: ItemNames | undefined) {
    this.#names = names
  }

  get lists(): List[] {
    const elements = this.remember("lists", () =>
      findIn(this.nodes, listSelector).filter((nested) => listAround(nested) === listAround(this.element)),
    )
    return elements.map((element) => this.list.listAt(element))
  }

  get fields(): Map<string, Field> {
    return this.remember("fields", () => {
      const fields = new Map<string, Field>()
      for (const element of this.find<Control>(CONTROL_SELECTOR)) {
        const name = isNamedControl(element) ? this.names.shortNameOf(nameOf(element)) : element.getAttribute(FIELD)
        if (!name || MANAGEMENT_FIELD.test(name)) continue
        if (!fields.has(name)) fields.set(name, new Field())
        fields.get(name)!.add(element)
      }
      return fields
    })
  }

  get triggers(): Trigger[] {
    const { identifier, element: list } = this.list
    return this.remember("triggers", () => {
      const controls = findIn(this.nodes, triggerSelector(identifier))
      const isOwn = (control: Element): boolean => (control.closest(selectorFor(identifier)) ?? list) === list
      return triggersOn(this.lists.length > 0 ? controls.filter(isOwn) : controls, identifier)
    })
  }

  get patterns(): Pattern[] {
    return this.remember("patterns", () => this.find("*").flatMap(patternsOn))
  }

  get isNew(): boolean {
    return this.element.closest(`[${NEW}]`) !== null
  }

  get canReturn(): boolean {
    const root = this.list.element.getRootNode()
    return this.bookmarks?.every((bookmark) => root.contains(bookmark)) ?? owners.get(this.element) === this
  }

  get recordId(): string {
    const name = ID_NAMES.find((name) => this.isRecordId(name))
    return name ? String(this.fields.get(name)!.value).trim() : ""
  }

  /** The controls that say "delete me": the checkboxes if there are any, as a hidden input is then their twin. */
  get flags(): Control[] {
    const controls = this.fields.get(this.list.flagName)?.controls ?? []
    const checkboxes = controls.filter(({ type }) => type === "checkbox")
    return checkboxes.length > 0 ? checkboxes : controls.filter(isHidden)
  }

  get hasFlagSet(): boolean {
    return this.fields.get(this.list.flagName)?.controls.some(isFlagSet) ?? false
  }

  /** A select or a radio named `id` is something the person chooses, not the identity of the record. */
  isRecordId(shortName: string): boolean {
    const control = namesRecordId(shortName) ? this.fields.get(shortName)?.controls.at(-1) : undefined
    return control !== undefined && !isCheckable(control) && !isSelect(control)
  }

  /** The item's own matches: not those in the items of a list nested in it. */
  find<Found extends HTMLElement = HTMLElement>(selector: string): Found[] {
    const { lists } = this
    for (const list of lists) list.findCompanions()
    const found = findIn<Found>(this.nodes, selector)
    return lists.length > 0 ? found.filter((element) => ownerOf(element) === this) : found
  }

  addHiddenInput(name: string): Control {
    const input = Object.assign(document.createElement("input"), { type: "hidden", name })
    const { element } = this
    const cells = element.matches("tr,tbody,table") ? findIn([element], "td,th") : []
    // Not in an element whose text is rewritten, which would wipe the input out.
    const hosts = (cells.length > 0 ? cells : [element]).filter((host) => !host.matches(`[${NUMBER}],[${FIELD}]`))
    const host = hosts.find((host) => host.querySelector("[name]")) ?? hosts[0]
    // First, so that it can be the twin of a checkbox.
    this.list.quietly(() => (host ? host.prepend(input) : element.after(input)))
    if (!host) this.adopt(input)
    this.forget()
    return input
  }

  adopt(node: ChildNode): void {
    if (owners.get(node) === this) return
    owners.set(node, this)
    this.#nodes = [...this.#nodes, node]
    this.forget()
  }

  /** Lets go of the nodes that the test picks, for which the item no longer answers. */
  release(isGone: (node: ChildNode) => boolean): void {
    for (const node of this.#nodes) if (isGone(node) && owners.get(node) === this) owners.delete(node)
    this.#nodes = this.#nodes.filter((node) => !isGone(node))
  }

  remember<Finding>(subject: string, lookUp: () => Finding): Finding {
    if (!this.#findings?.has(subject)) {
      const finding = lookUp()
      ;(this.#findings ??= new Map()).set(subject, finding)
    }
    return this.#findings.get(subject) as Finding
  }

  forget(): void {
    this.#findings = undefined
  }

  #readNames(): ItemNames {
    const controls = findIn(this.#nodes, "[name]").filter(isNamedControl)
    const known = ItemNames.find(this.list.templates.formats, controls.map(nameOf))
    if (known) return known
    const own = controls.filter((control) => listAround(control) === listAround(this.element))
    const names = (own.length > 0 ? own : controls).map(nameOf)
    const guessed = ItemNames.find(guessFormats(names, this.list.parent?.names.prefix ?? ""), names)
    return guessed ?? new ItemNames([], "")
  }
}
