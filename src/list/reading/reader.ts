import { findIn, isElement, nameContains } from "../../dom/tree.js"
import { type Control, nameOf } from "../../fields/control.js"
import { isFlagSet } from "../../fields/flag.js"
import type { Features } from "../features/features.js"
import { Item, type ItemHost } from "../item.js"
import type { Roster } from "../roster.js"
import { type Schema, Settings } from "../settings.js"
import { ListObserver, type ListObserverDelegate } from "./observer.js"
import { ListScan } from "./scan.js"

interface Host extends ItemHost {
  readonly features: Features
  itemAround(node: Node): Item | undefined
  borrowTemplates(): HTMLTemplateElement[]
  /** Drops what the list has worked out from the last scan. */
  forgetScan(): void
}

/** Keeps a list's roster true to the page. After a foreign mutation, it reads again only what that one touched. */
export class ListReader implements ListObserverDelegate {
  readonly observer: ListObserver
  settings!: Settings
  scan!: ListScan
  readonly #list: Host
  readonly #schema: Schema
  readonly #roster: Roster
  readonly #altered = new Set<Item>()
  readonly #replaced = new Set<Item>()
  #needsSettings = true
  #needsScan = true
  #needsAll = true
  /** The elements that have come in since the last scan. Undefined if anything else may have changed too. */
  #added: Element[] | undefined

  constructor(list: Host, schema: Schema, roster: Roster) {
    this.#list = list
    this.#schema = schema
    this.#roster = roster
    this.observer = new ListObserver(this, ["name", "value", ...schema.values.values()])
  }

  invalidateScan(): void {
    this.#needsScan = true
    this.#added = undefined
  }

  invalidateAll(): void {
    this.#needsSettings = this.#needsAll = true
    this.invalidateScan()
  }

  invalidateItem(item: Item): void {
    this.#altered.add(item)
  }

  /** For when the items' elements may now stand for other records: new items take their place. */
  replaceItems(items: Iterable<Item>): void {
    for (const item of items) this.#replaced.add(item)
    this.invalidateScan()
  }

  noteMutation({ target, attributeName, addedNodes, removedNodes }: MutationRecord): void {
    const list = this.#list
    if (!target.isConnected || !isElement(target)) {
      if (this.scan.templates.some(({ content }) => content.contains(target))) this.invalidateAll()
    } else if (attributeName === "name" || attributeName === "value") {
      this.#noteAttribute(target, attributeName)
    } else if (attributeName) {
      this.#needsSettings ||= target === list.element
    } else {
      this.#noteNodes(target, [...addedNodes, ...removedNodes])
      for (const input of findIn<Control>(removedNodes, "[type=hidden]")) {
        list.page.owners.around(target, list.element)?.lostInputs.add(input)
      }
      if (this.#needsScan) this.#added?.push(...[...addedNodes].filter(isElement))
    }
  }

  read(): void {
    this.observer.flush()
    if (this.#needsScan) this.observer.withoutObserving(() => this.#list.features.notify("willRead"))
    // Some defaults follow from the markup.
    if (this.#needsSettings || this.#needsScan) this.#readSettings()
    if (this.#needsScan) this.#readItems()
    if (this.#altered.size > 0) this.#readAltered()
  }

  #noteAttribute(target: HTMLElement, attribute: string): void {
    const list = this.#list
    if (this.#isInNestedList(target) || (attribute === "value" && !nameOf(target).includes(list.flagName))) return
    const item = list.itemAround(target)
    if (item) this.invalidateItem(item)
    if (item && attribute === "name") item.names = undefined
    if (!item || attribute === "name") this.invalidateScan()
  }

  #noteNodes(target: HTMLElement, nodes: Node[]): void {
    const { element, page } = this.#list
    const elements = nodes.filter(isElement)
    // Any node that went may have been, or have held, the bookmark of a detached item.
    if (elements.length === 0 && this.#roster.detached.size === 0) return
    const item = page.owners.around(target, element, ({ host }) => host === this.#list)
    // What comes into a flagged item must be kept out of the form too.
    if (this.#isInNestedList(target) && !item?.isFlagged) return item?.forget()
    if (item && elements.length > 0) this.invalidateItem(item)
    const parts = item ? this.scan.watched : `${this.scan.watched},${this.settings.wrapper},[name]`
    this.#needsScan ||=
      nodes.some((node) => page.owners.get(node)?.host === this.#list) ||
      findIn(elements, parts).length > 0 ||
      (!item && [...this.#roster.detached].some((item) => this.#hasLostItsPlace(item)))
  }

  #isInNestedList(target: HTMLElement): boolean {
    const { element, page } = this.#list
    return element.contains(target) && target.closest(page.identifiers.selector) !== element
  }

  #hasLostItsPlace({ bookmarks }: Item): boolean {
    const root = this.#list.element.getRootNode()
    return !bookmarks.every((bookmark) => root.contains(bookmark))
  }

  #readSettings(): void {
    const earlier: Settings | undefined = this.settings
    this.settings = new Settings(this.#list.element, this.#schema, this.#list.features.service("dialect")?.defaults())
    for (const value of earlier ? this.settings.differencesFrom(earlier) : []) {
      this.#roster.change.values.add(value)
      if (value.reshapes) this.invalidateAll()
    }
    // A malformed value changes nothing, but it is news.
    this.#needsScan ||= this.settings.problems.length > 0
    this.#needsSettings = false
  }

  #readItems(): void {
    const [list, roster, isFresh] = [this.#list, this.#roster, this.#needsAll]
    const { change } = roster
    const earlier: ListScan | undefined = this.scan
    this.#needsScan = this.#needsAll = false
    this.scan = new ListScan(list.element, this.#schema, list.page.identifiers, this.settings.wrapper)
    if (this.scan.templates.length === 0) this.scan.templates.push(...list.borrowTemplates())
    const prototype = list.features.service("prototypes")?.find(this.scan)
    if (prototype) this.scan.adoptTemplate(prototype)
    if (this.#added) this.scan.inherit(earlier, this.#added)
    this.#added = []
    this.observer.follow(this.scan)
    list.forgetScan()

    for (const item of roster.detached) if (this.#hasLostItsPlace(item)) this.#replaced.add(item)
    for (const item of this.#replaced) this.#drop(item)
    this.#replaced.clear()
    const former = new Set(roster.all.filter(({ state }) => state !== "gone"))
    const newcomers: Item[] = []
    const all = this.scan.wrappers.map((element) => {
      const known = list.page.owners.get(element)
      if (known?.element === element && former.delete(known)) return known
      newcomers.push(new Item(list, element))
      return newcomers.at(-1)!
    })
    if (isFresh) for (const item of all) item.names = undefined
    this.#dropVanished([...former], newcomers)
    this.#refreshOutsideNodes(all)
    for (const item of isFresh ? all : newcomers) this.#altered.add(item)
    this.#readAltered(all)

    change.isRescan = change.hasDepartures = true
    change.isFresh ||= isFresh
    if (isFresh) change.firstMoved = 0
    if (!earlier) change.isEdit = false
  }

  // An item that a stream removed takes its id input along, which would else post a dead record.
  #dropVanished(former: Item[], newcomers: Item[]): void {
    if (former.length === 0) return
    const identityOf = ({ names }: Item): string => `${names.format?.pattern} ${names.key}`
    const successors = new Set(newcomers.map(identityOf))
    const root = this.#list.element.getRootNode()
    for (const item of former) {
      const hasVanished = !root.contains(item.element) && !successors.has(identityOf(item))
      if (hasVanished) this.observer.withoutObserving(() => item.nodes.forEach((node) => node.remove()))
      this.#drop(item)
    }
  }

  #drop(item: Item): void {
    for (const bookmark of item.bookmarks.splice(0)) bookmark.remove()
    this.#roster.detached.delete(item)
    this.#roster.leaving.delete(item)
    item.release(() => true)
    item.transition("drop")
  }

  #refreshOutsideNodes(items: Item[]): void {
    const root = this.#list.element.getRootNode()
    const informed = items.filter(({ knowsItsNodes }) => knowsItsNodes)
    for (const item of informed) item.release((node) => !root.contains(node))
    for (const item of informed) this.#list.claimOutsideNodes(item)
  }

  #readAltered(all = this.#roster.all): void {
    const altered = [...this.#altered].filter(({ isLive, isFlagged }) => isLive || isFlagged)
    this.#altered.clear()
    for (const item of altered) item.forget()
    // One search of the whole list spares reading the fields of each item.
    const area = altered.length === 1 && altered[0]!.knowsItsNodes ? altered[0]!.nodes : this.scan.roots
    const anyFlagIsSet =
      altered.length > 0 && findIn<Control>(area, `input${nameContains(this.#list.flagName)}`).some(isFlagSet)
    for (const item of altered) {
      const isFlagged = anyFlagIsSet && item.hasFlagSet
      if (isFlagged && item.isLive) for (const step of ["flag", "vanish"] as const) item.transition(step)
      else if (!isFlagged) item.transition("restore")
      this.#roster.change.touched.add(item)
    }
    this.#roster.replace(all)
  }
}
