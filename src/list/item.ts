import type { Entry } from "../conventions/convention.js"
import { MANAGEMENT_FIELD } from "../conventions/django.js"
import { NESTED_RECORD_ID } from "../conventions/rails.js"
import type { Identifiers } from "../dom/identifiers.js"
import { FIELD, NEW, NUMBER } from "../dom/markers.js"
import { findIn, isElement, isFiller } from "../dom/tree.js"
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
import type { ItemNames } from "../names/item_names.js"
import type { Templates } from "../templates/templates.js"
import { type ItemState, nextState, type Transition } from "./item_state.js"
import type { Owners } from "./owners.js"

const ID_NAMES = ["id", "Id", "ID"]

export function namesRecordId(shortName: string): boolean {
  return ID_NAMES.includes(shortName) || NESTED_RECORD_ID.test(shortName)
}

/** What an item needs of its list. */
export interface ItemHost {
  readonly element: HTMLElement
  readonly page: { identifiers: Identifiers; owners: Owners<Item> }
  readonly flagName: string
  readonly templates: Templates
  readNames(item: Item): ItemNames
  /** Gives the item what belongs to it outside its wrapper. */
  claimOutsideNodes(item: Item): void
  listsIn(item: Item): { all: Item[] }[]
}

/** One repeated group of fields. What it finds in its markup is looked up on first use, and kept until `forget`. */
export class Item implements Entry {
  readonly host: ItemHost
  readonly element: HTMLElement
  declare isInitial?: boolean
  /** While the item is detached: where each of its nodes stood. */
  bookmarks: Text[] = []
  #state: ItemState
  #nodes: ChildNode[] | undefined
  #names: ItemNames | undefined
  #findings: Map<string, unknown> | undefined

  /** A draft comes with its nodes and names. An item from the page finds them when they are first needed. */
  constructor(host: ItemHost, element: HTMLElement, draft?: { nodes: ChildNode[]; names: ItemNames }) {
    this.host = host
    this.element = element
    this.#state = draft ? "draft" : "live"
    this.#nodes = draft?.nodes
    this.#names = draft?.names
    host.page.owners.set(element, this)
    for (const node of draft?.nodes ?? []) host.page.owners.set(node, this)
  }

  get state(): ItemState {
    return this.#state
  }

  get isLive(): boolean {
    return this.#state === "live" || this.#state === "pending"
  }

  get isFlagged(): boolean {
    return this.#state === "flagged" || this.#state === "fading"
  }

  get isNew(): boolean {
    return this.element.closest(`[${NEW}]`) !== null
  }

  transition(name: Transition): void {
    this.#state = nextState(this.#state, name)
  }

  /** The wrapper, and what belongs to the item outside it, such as the id input that Rails prints after it. */
  get nodes(): ChildNode[] {
    if (!this.#nodes) {
      this.#nodes = [this.element]
      this.host.claimOutsideNodes(this)
    }
    return this.#nodes
  }

  get knowsItsNodes(): boolean {
    return this.#nodes !== undefined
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
    return (this.#names ??= this.host.readNames(this))
  }

  /** Undefined has them read again. */
  set names(names: ItemNames | undefined) {
    this.#names = names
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

  get recordId(): string {
    const name = ID_NAMES.find((name) => this.isRecordId(name))
    return name ? String(this.fields.get(name)!.controls.at(-1)!.value ?? "").trim() : ""
  }

  /** The controls that say "delete me": the checkboxes if there are any, as a hidden input is then their twin. */
  get flags(): Control[] {
    const controls = this.fields.get(this.host.flagName)?.controls ?? []
    const checkboxes = controls.filter(({ type }) => type === "checkbox")
    return checkboxes.length > 0 ? checkboxes : controls.filter(isHidden)
  }

  get hasFlagSet(): boolean {
    return this.fields.get(this.host.flagName)?.controls.some(isFlagSet) ?? false
  }

  /** A select or a radio named `id` is something the person chooses, not the identity of the record. */
  isRecordId(shortName: string): boolean {
    const control = namesRecordId(shortName) ? this.fields.get(shortName)?.controls.at(-1) : undefined
    return control !== undefined && !isCheckable(control) && !isSelect(control)
  }

  /** The item's own matches: not those in the items of a list nested in it. */
  find<Found extends HTMLElement = HTMLElement>(selector: string): Found[] {
    const found = findIn<Found>(this.nodes, selector)
    const lists = this.host.listsIn(this)
    if (lists.length === 0) return found
    // A child claims its id input only when it is first asked for its nodes.
    for (const list of lists) for (const child of list.all) void child.nodes
    return found.filter((element) => this.host.page.owners.around(element) === this)
  }

  addHiddenInput(name: string): Control {
    const input = Object.assign(document.createElement("input"), { type: "hidden", name })
    const { element } = this
    const cells = element.matches("tr,tbody,table") ? findIn([element], "td,th") : []
    // Not in an element whose text is rewritten, which would wipe the input out.
    const hosts = (cells.length > 0 ? cells : [element]).filter((host) => !host.matches(`[${NUMBER}],[${FIELD}]`))
    const host = hosts.find((host) => host.querySelector("[name]")) ?? hosts[0]
    // First, so that it can be the twin of a checkbox.
    if (host) host.prepend(input)
    else element.after(input)
    if (!host) this.adopt(input)
    this.forget()
    return input
  }

  adopt(node: ChildNode): void {
    if (this.nodes.includes(node)) return
    this.host.page.owners.set(node, this)
    this.#nodes = [...this.nodes, node]
    this.forget()
  }

  /** Lets go of the nodes that the test picks, for which the item no longer answers. */
  release(isGone: (node: ChildNode) => boolean): void {
    const { owners } = this.host.page
    const gone = (this.#nodes ?? [this.element]).filter(isGone)
    if (gone.length === 0) return
    for (const node of gone) if (owners.get(node) === this) owners.delete(node)
    this.#nodes = this.#nodes?.filter((node) => !gone.includes(node)) ?? []
    this.forget()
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
}
