import type { Convention, Entry } from "../conventions/convention.js"
import { NESTED_RECORD_ID } from "../conventions/rails.js"
import type { Identifiers } from "../dom/identifiers.js"
import { FIELD, NEW, NUMBER, TEXT } from "../dom/markers.js"
import { findIn, isElement, isFiller } from "../dom/tree.js"
import { type Control, CONTROL_SELECTOR, isCheckbox, isHidden } from "../fields/control.js"
import type { Field } from "../fields/field.js"
import { flagsAmong, isFlagSet } from "../fields/flag.js"
import type { ItemNames } from "../names/item_names.js"
import type { Templates } from "../templates/templates.js"
import { groupFields } from "./item_fields.js"
import { type ItemState, nextState, type Transition } from "./item_state.js"
import type { Owners } from "./owners.js"

/** What an item needs of its list. */
export interface ItemHost {
  readonly element: HTMLElement
  readonly page: { identifiers: Identifiers; owners: Owners<Item> }
  readonly flagName: string
  readonly tokenName: string | undefined
  readonly convention: Convention
  readonly templates: Templates
  readNames(item: Item): ItemNames
  /** Gives the item what belongs to it outside its wrapper. */
  claimOutsideNodes(item: Item): void
  listsIn(item: Item): { all: Item[] }[]
}

/** One repeated group of fields. What it finds in its markup is looked up on first use, and kept until `forget`. */
export class Item implements Entry {
  /** Only `editor.transfer` gives an item another list. */
  host: ItemHost
  readonly element: HTMLElement
  declare isInitial?: boolean
  /** While the item is detached: where each of its nodes stood. */
  bookmarks: Text[] = []
  /** The hidden inputs that others have taken out of it, as an uploader does when a file is withdrawn. */
  readonly lostInputs = new Set<Control>()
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
    return this.remember("fields", () => groupFields(this.find<Control>(CONTROL_SELECTOR), this.names, this.nodes))
  }

  get recordId(): string {
    return this.host.convention.recordIdOf(this)
  }

  /** Blank in a list without `token-field`. */
  get token(): string {
    const { tokenName } = this.host
    return (tokenName && this.fields.get(tokenName)?.holder.value) || ""
  }

  /** Whether the server is known not to have it: we made it, or its id is one that stands for a new record. */
  get isUnsaved(): boolean {
    return this.recordId === "" && (this.isNew || Boolean(this.host.convention.idControlOf(this)?.value))
  }

  get flags(): Control[] {
    return flagsAmong(this.fields.get(this.host.flagName)?.controls ?? [])
  }

  /** The flags that the person can tick. */
  get flagBoxes(): Control[] {
    return this.flags.filter(isCheckbox)
  }

  get hasFlagSet(): boolean {
    return this.fields.get(this.host.flagName)?.controls.some(isFlagSet) ?? false
  }

  /** Whether the field is the identity of the item's record, or of one nested in it without a list. */
  isRecordId(shortName: string): boolean {
    const control = this.fields.get(shortName)?.controls.at(-1)
    if (NESTED_RECORD_ID.test(shortName)) return control !== undefined && isHidden(control)
    return control !== undefined && control === this.host.convention.idControlOf(this)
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
    // It must reach the form that the item's fields are tied to.
    const form = findIn(this.nodes, "[name]:not(button)")[0]?.getAttribute("form")
    if (form) input.setAttribute("form", form)
    const cells = element.matches("tr,tbody,table") ? findIn([element], "td,th") : []
    // Not in an element whose text is rewritten, which would wipe the input out.
    const hosts = (cells.length > 0 ? cells : [element]).filter(
      (host) => !host.matches(`[${NUMBER}],[${TEXT}],[${FIELD}]`),
    )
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
    if (this.#findings?.has(subject)) return this.#findings.get(subject) as Finding
    // Looked up first, as that may adopt nodes, which drops what was found before.
    const finding = lookUp()
    ;(this.#findings ??= new Map()).set(subject, finding)
    return finding
  }

  forget(): void {
    this.#findings = undefined
  }
}
