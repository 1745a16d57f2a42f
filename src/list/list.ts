import type { Backend } from "../backends/backend.js"
import { detectBackend } from "../backends/detection.js"
import type { Control } from "../fields/control.js"
import { isFlagSet } from "../fields/flag.js"
import { reserveKeysIn } from "../naming/keys.js"
import type { NameFormat } from "../naming/name_format.js"
import { countBefore, type Place } from "../page/place.js"
import { findIn } from "../page/tree.js"
import { Changes } from "./changes.js"
import { adoptCompanions, dismiss } from "./companions.js"
import { identifierOf, listAround } from "./identifiers.js"
import { Item } from "./item.js"
import { ownerOf, owners } from "./owners.js"
import { readSettings, type Settings } from "./settings.js"
import { Survey } from "./survey.js"
import { Templates } from "./templates.js"
import { Watcher } from "./watcher.js"

const lists = new WeakMap<Element, List>()

/** The items in a list's element, read from the page. It needs no controller, and the element need not be connected. */
export class List {
  readonly element: HTMLElement
  readonly identifier: string
  readonly watcher = new Watcher(this)
  settings!: Settings
  survey!: Survey
  /** In screen order, flagged ones included. */
  all: Item[] = []
  /** The live ones. */
  items: Item[] = []
  /** What undo can bring back, the latest last. */
  removed: Item[] = []
  changes: Changes | undefined
  #stale = true
  #templates: Templates | undefined
  #backend: Backend | undefined
  #lackingCompanions: Item[] = []
  #keysReserved = false

  /** The list of this element, which may not have been read yet. */
  static of(element: HTMLElement): List {
    if (!lists.has(element)) lists.set(element, new List(element))
    return lists.get(element)!
  }

  constructor(element: HTMLElement) {
    this.element = element
    this.identifier = identifierOf(element)
  }

  get parent(): Item | undefined {
    const outer = listAround(this.element)
    if (outer) return this.listAt(outer).itemAround(this.element)
    // The item around it may be out of the page, and so out of its own list.
    return this.element.isConnected ? undefined : ownerOf(this.element)
  }

  /** Where fields with this list's prefix may stand. */
  get scope(): ParentNode {
    const { parent, element } = this
    if (parent?.element.contains(element)) return parent.element
    return element.closest("form") ?? (element.getRootNode() as ParentNode)
  }

  get templates(): Templates {
    return (this.#templates ??= new Templates(this))
  }

  get format(): NameFormat | undefined {
    const { pattern, all } = this.templates
    return pattern ?? all.find(({ formats }) => formats.length > 0)?.formats[0] ?? this.all[0]?.names.format
  }

  get backend(): Backend {
    const { reindex, startIndex: start, indexStep: step } = this.settings
    this.#backend ??= detectBackend(this.format?.pattern ?? "", this.scope, reindex ? { start, step } : undefined)
    return this.#backend
  }

  get flagName(): string {
    return this.settings.given.destroyField ?? this.backend.flagName
  }

  get positionName(): string {
    return this.settings.given.positionField ?? this.backend.positionName
  }

  /** A list around this one or inside it, up to date. */
  listAt(element: HTMLElement): List {
    const list = List.of(element)
    list.sync()
    return list
  }

  itemAround(node: Node): Item | undefined {
    this.findCompanions()
    return ownerOf(node, this)
  }

  /** The live index, or -1. The search starts at the end, where most items are added. */
  indexOf(item: Item): number {
    return this.items.lastIndexOf(item)
  }

  nextKey(): string {
    if (!this.#keysReserved && !this.backend.sequence) reserveKeysIn(this.scope)
    this.#keysReserved = true
    return this.backend.keyAt(this.all.length)
  }

  /** Runs a change of our own, which the watcher must not take for someone else's. */
  quietly(change: () => void): void {
    this.watcher.ignoring(change)
  }

  /** Counts an item that is about to go in that place. */
  enlist(item: Item, place: Place): void {
    const index = countBefore(this.all, place)
    const liveIndex = this.all.length === this.items.length ? index : countBefore(this.items, place)
    this.all.splice(index, 0, item)
    if (!item.flagged) this.items.splice(liveIndex, 0, item)
    this.note().touch(liveIndex)
  }

  delist(item: Item): void {
    const liveIndex = this.items.indexOf(item)
    if (liveIndex >= 0) this.items.splice(liveIndex, 1)
    this.all.splice(this.all.indexOf(item), 1)
    this.note().touch(liveIndex >= 0 ? liveIndex : Infinity)
  }

  /** Leaves undo only what the page itself shows as removed. */
  clearUndo(): void {
    this.removed = this.all.filter(({ flagged }) => flagged)
    this.note()
  }

  note(): Changes {
    return (this.changes ??= new Changes())
  }

  /** Has the list read again before its next use. */
  invalidate(): void {
    this.#stale = true
  }

  /** Drops all that is known of the items, for when their elements may now stand for other records. */
  forgetItems(): void {
    for (const item of [...this.all, ...this.removed]) item.release(() => true)
    this.all = []
    this.items = []
    this.removed = []
    this.invalidate()
  }

  sync(): void {
    this.watcher.catchUp()
    if (this.#stale) this.#read()
  }

  /** Put off until someone needs them, as it takes a look at every item's names. */
  findCompanions(): void {
    if (this.#lackingCompanions.length > 0) adoptCompanions(this, this.#lackingCompanions.splice(0))
  }

  #read(): void {
    const earlier = this.items
    const wasRead = this.survey !== undefined
    this.#stale = this.#keysReserved = false
    this.#templates = this.#backend = undefined
    this.settings = readSettings(this.element, this.identifier)
    this.survey = new Survey(this.element, this.identifier, this.settings.wrapper)
    const root = this.element.getRootNode()
    const former = new Set(this.all)
    this.all = this.survey.wrappers.map((element) => {
      const known = owners.get(element)
      if (known?.list !== this || known.element !== element) return new Item(this, element)
      former.delete(known)
      known.release((node) => !root.contains(node))
      known.forget()
      known.names = undefined
      return known
    })
    this.#lackingCompanions = []
    dismiss(this, [...former])
    this.#lackingCompanions = [...this.all]
    this.#readFlags()

    const changes = this.note()
    changes.surveyed = true
    changes.from = 0
    changes.edited ||=
      wasRead && (earlier.length !== this.items.length || earlier.some((item, index) => item !== this.items[index]))
    this.watcher.followRoots()
  }

  #readFlags(): void {
    const candidates = findIn<Control>(this.survey.roots, `input[name*=${JSON.stringify(this.flagName)}]`)
    const anySet = candidates.some(isFlagSet)
    for (const item of this.all) item.flagged = anySet && item.hasFlagSet
    this.items = this.all.filter(({ flagged }) => !flagged)
    const live = new Set(this.items)
    const removed = new Set([...this.removed, ...this.all.filter(({ flagged }) => flagged)])
    this.removed = [...removed].filter((item) => !live.has(item) && item.canReturn)
  }
}
