import { type Convention, keyAt } from "../conventions/convention.js"
import { detectConvention } from "../conventions/detection.js"
import { Misuse, report } from "../dom/errors.js"
import { findIn } from "../dom/tree.js"
import { type Control, isNamedControl, nameOf } from "../fields/control.js"
import { guessFormats } from "../names/format_inference.js"
import { ItemNames } from "../names/item_names.js"
import type { NameFormat } from "../names/name_format.js"
import type { Template } from "../templates/template.js"
import { Templates } from "../templates/templates.js"
import { Change } from "./change.js"
import { type Draft, ListEditor } from "./editor.js"
import { Features, type Hooks } from "./hooks.js"
import { Item, type ItemHost } from "./item.js"
import { OutsideNodes } from "./outside_nodes.js"
import type { Page } from "./page.js"
import { ListReader } from "./reader.js"
import { Roster } from "./roster.js"
import type { ListScan } from "./scan.js"
import type { Schema, Settings } from "./settings.js"
import { DESTROY_FIELD } from "./values.js"

/** What the lists under one identifier are made of. */
export interface ListKind extends Schema {
  features: (new (list: List) => Hooks)[]
  actions: string[]
}

/** What a list is given while a controller is connected to it. */
export interface ListDelegate {
  dispatch(name: string, detail: object, cancelable: boolean): Event
}

/** The items in a list's element, read from the page. It needs no controller, and the element need not be connected. */
export class List implements ItemHost {
  readonly element: HTMLElement
  readonly kind: ListKind
  readonly page: Page<List>
  readonly features = new Features()
  readonly #roster = new Roster()
  readonly #reader: ListReader
  readonly #editor: ListEditor
  readonly #stopListening: (() => void)[] = []
  readonly #reported = new Set<string>()
  #delegate: ListDelegate | undefined
  #phase: "unloaded" | "loading" | "loaded" = "unloaded"
  #isPreparingRender = false
  #templates: Templates | undefined
  #convention: Convention | undefined
  #outsideNodes: OutsideNodes | undefined
  #hasReservedKeys = false

  constructor(element: HTMLElement, kind: ListKind, page: Page<List>) {
    this.element = element
    this.kind = kind
    this.page = page
    this.#reader = new ListReader(this, kind, this.#roster)
    this.#editor = new ListEditor(this, this.#roster)
    for (const Feature of kind.features) this.features.add(new Feature(this))
  }

  // What the list holds

  /** The live items. */
  get items(): Item[] {
    return this.#roster.live
  }

  /** In screen order, flagged ones included. */
  get all(): Item[] {
    return this.#roster.all
  }

  get detached(): ReadonlySet<Item> {
    return this.#roster.detached
  }

  get settings(): Settings {
    return this.#reader.settings
  }

  get scan(): ListScan {
    return this.#reader.scan
  }

  get templates(): Templates {
    const { wrapper, wrapperClasses } = this.settings
    return (this.#templates ??= new Templates(this.scan.templates, this.scan.addControls, {
      identifiers: this.page.identifiers,
      wrapper,
      wrapperClasses,
      naming: this.features.ask("naming"),
    }))
  }

  get format(): NameFormat | undefined {
    const [first] = this.scan.wrappers
    // The roster is still empty during the first reading.
    return this.templates.formats[0] ?? (this.all[0] ?? (first && this.page.owners.get(first)))?.names.format
  }

  get convention(): Convention {
    return (this.#convention ??= detectConvention(
      this.format?.pattern ?? "",
      this.scope,
      this.features.ask("keySequence"),
    ))
  }

  get flagName(): string {
    return this.settings.given(DESTROY_FIELD) ?? this.convention.flagName
  }

  /** The live index, or -1. The search starts at the end, where most items are added. */
  indexOf(item: Item): number {
    return this.items.lastIndexOf(item)
  }

  itemAround(node: Node): Item | undefined {
    const find = (): Item | undefined => this.page.owners.around(node, this.element, ({ host }) => host === this)
    const item = find()
    if (item) return item
    // A node outside the wrappers has an owner only once that item has been asked for its nodes.
    for (const neighbour of this.#outside.neighboursOf(node)) void neighbour.nodes
    return find()
  }

  // The lists around it and in it

  get parent(): Item | undefined {
    const outer = this.page.identifiers.listAround(this.element)
    if (outer) return this.#listAt(outer).itemAround(this.element)
    // The item around it may be out of the page, and so out of its own list.
    return this.element.isConnected ? undefined : this.page.owners.around(this.element)
  }

  listOf(item: Item): List {
    return this.page.listOf(item.host.element)
  }

  listsIn(item: Item): List[] {
    const { identifiers } = this.page
    const isOwn = (nested: Element): boolean => identifiers.listAround(nested) === identifiers.listAround(item.element)
    const elements = item.remember("lists", () => findIn(item.nodes, identifiers.selector).filter(isOwn))
    return elements.map((element) => this.#listAt(element))
  }

  /** Where fields with this list's prefix may stand. */
  get scope(): ParentNode {
    const { parent, element } = this
    if (parent?.element.contains(element)) return parent.element
    return element.closest("form") ?? (element.getRootNode() as ParentNode)
  }

  get form(): HTMLFormElement | null | undefined {
    return this.element.closest("form") ?? this.element.querySelector<Control>("[form]")?.form
  }

  // New items

  build(template: Template): Draft {
    this.#checkKeyed(template)
    const key = this.nextKey()
    const { element, nodes, fragment } = template.render(key, this.element.getRootNode())
    const names = new ItemNames(template.formats, template.formats[0]?.keyed === false ? "" : key)
    return { item: new Item(this, element, { nodes, names }), template, fragment, builtAt: this.page.arrivalCount }
  }

  nextKey(): string {
    const { sequence } = this.convention
    // With a gap that is not closed yet, the next key in the sequence is still taken.
    if (sequence && !this.#roster.change.hasDepartures) return keyAt(sequence, this.all.length)
    if (!sequence && !this.#hasReservedKeys) this.page.keys.reserveIn(this.scope)
    this.#hasReservedKeys = true
    return this.page.keys.next()
  }

  isInSequence({ names }: Item): boolean {
    return this.convention.sequence !== undefined && names.format?.keyed === true
  }

  // Changing it

  /**
   * The one way to change a list. The work is not taken for someone else's mutation, and when the outermost change
   * ends, every feature renders once. Fire no event inside it.
   */
  change<Result>(work: (editor: ListEditor) => Result): Result {
    this.#reader.read()
    try {
      return this.#reader.observer.withoutObserving(() => work(this.#editor))
    } finally {
      this.#render()
    }
  }

  /** Takes in whatever others have done to the list. It costs nothing when they have done nothing. */
  catchUp(): void {
    if (this.#phase === "unloaded" && this.#delegate) this.#load()
    this.#reader.read()
    this.#render()
  }

  /** Has all read again, or only the one item. */
  invalidate(item?: Item): void {
    if (item) this.#reader.invalidateItem(item)
    else this.#reader.invalidateAll()
  }

  /** Has the controls, targets and templates looked for again. */
  rescan(): void {
    this.#reader.invalidateScan()
  }

  /** The server has sent the item anew, or with none given, the whole list. Nothing that was known of it holds. */
  reload(item?: Item): void {
    this.#reader.replaceItems(item ? [item] : [...this.all, ...this.detached])
    if (item) return
    this.invalidate()
    this.#phase = "unloaded"
  }

  // Its life in the page

  get isConnected(): boolean {
    return this.#delegate !== undefined
  }

  get isLoading(): boolean {
    return this.#phase === "loading"
  }

  get isLoaded(): boolean {
    return this.#phase === "loaded"
  }

  start(delegate: ListDelegate): void {
    this.#delegate = delegate
    this.#reader.observer.start(() => this.catchUp())
    this.invalidate()
    this.features.notify("start")
    this.#load()
  }

  stop(): void {
    this.features.notify("settle")
    this.features.notify("stop")
    for (const stop of this.#stopListening.splice(0)) stop()
    this.#reader.observer.stop()
    this.invalidate()
    this.#delegate = undefined
  }

  /** Listens until the list stops. */
  listen<Heard extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: Heard) => void,
    capture = false,
  ): void {
    this.#stopListening.push(this.page.listeners.add(target, type, (event) => listener(event as Heard), capture))
  }

  /** Returns false when a listener canceled. */
  emit(name: string, detail: object): boolean {
    const event = this.#delegate?.dispatch(name, detail, name.startsWith("before-"))
    // A listener may have changed the list.
    if (this.#isPreparingRender) this.#reader.read()
    else this.catchUp()
    return !event?.defaultPrevented
  }

  /** For a mistake that stays in the markup, and would be found at every reading. */
  reportOnce(message: string, element: Element = this.element): void {
    if (!this.#delegate || this.#reported.has(message)) return
    this.#reported.add(message)
    report(message, element)
  }

  // For its items and its reader

  readNames({ element }: Item): ItemNames {
    const { identifiers } = this.page
    const controls = findIn([element], "[name]").filter(isNamedControl)
    const known = ItemNames.find(this.templates.formats, controls.map(nameOf))
    if (known) return known
    const own = controls.filter((control) => identifiers.listAround(control) === identifiers.listAround(element))
    const names = (own.length > 0 ? own : controls).map(nameOf)
    return ItemNames.find(guessFormats(names, this.parent?.names.prefix ?? ""), names) ?? new ItemNames([], "")
  }

  claimOutsideNodes(item: Item): void {
    this.#outside.claimFor(item)
  }

  forgetScan(): void {
    this.#templates = this.#convention = this.#outsideNodes = undefined
    this.#hasReservedKeys = false
  }

  get #outside(): OutsideNodes {
    return (this.#outsideNodes ??= new OutsideNodes(this))
  }

  #listAt(element: HTMLElement): List {
    const list = this.page.listOf(element)
    list.#reader.read()
    return list
  }

  #load(): void {
    if (this.#phase === "unloaded") {
      this.#phase = "loading"
      this.change(() => this.features.notify("willLoad"))
      this.features.notify("load")
      this.change(() => this.features.notify("didLoad"))
      this.#phase = "loaded"
    }
    this.catchUp()
    this.emit("ready", { count: this.items.length })
  }

  #render(): void {
    const { observer } = this.#reader
    if (observer.isPaused || this.#roster.change.isEmpty) return
    // A listener that calls back in finishes the render itself, and is not asked again.
    if (!this.#isPreparingRender) {
      this.#isPreparingRender = true
      this.features.notify("willRender", this.#roster.change)
      this.#isPreparingRender = false
    }
    const { change } = this.#roster
    if (change.isRescan) for (const problem of this.settings.problems) this.reportOnce(problem)
    observer.withoutObserving(() => {
      this.features.notify("render", change)
      // Stimulus connects these later, but the form may be read before that.
      for (const item of [...change.arrivals, ...change.rekeyed]) for (const list of this.listsIn(item)) list.catchUp()
      this.#roster.change = new Change()
    })
    this.features.notify("didRender", change)
  }

  // Names may have no key at all. But with a fixed one, all new items would post as the same record.
  #checkKeyed({ formats: [format], placeholder }: Template): void {
    const prefix = format && !format.keyed ? format.prefixFor("") : ""
    if (/(_attributes\]\[\d+|\[NEW\w*)\]\[$/.test(prefix) && prefix !== this.parent?.names.prefix) {
      throw new Misuse(`The template's names (${prefix}…]) lack ${placeholder}. Use it as their key, or child_index.`)
    }
  }
}
