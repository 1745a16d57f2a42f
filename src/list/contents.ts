import { type Context, Convention, keyAt } from "../conventions/convention.js"
import { detectServer, type Server } from "../conventions/detection.js"
import { RailsConvention } from "../conventions/rails.js"
import { Misuse } from "../dom/errors.js"
import { BORROW, TEMPLATE } from "../dom/markers.js"
import { findIn } from "../dom/tree.js"
import { type Control, isNamedControl, namedControlsIn, nameOf } from "../fields/control.js"
import { guessFormats } from "../names/format_inference.js"
import { ItemNames } from "../names/item_names.js"
import type { NameFormat } from "../names/name_format.js"
import { borrowTemplate } from "../templates/borrowing.js"
import { findStrayKey } from "../templates/stray_key.js"
import type { Template } from "../templates/template.js"
import { Templates } from "../templates/templates.js"
import { checkDepth } from "./bounds.js"
import type { Features } from "./features/features.js"
import type { ItemData } from "./features/hooks.js"
import { Item, type ItemHost } from "./item.js"
import type { Page } from "./page.js"
import { continuesNames, LACKS_CONTROLLER } from "./reading/inner_items.js"
import { OutsideNodes } from "./reading/outside_nodes.js"
import { ListReader } from "./reading/reader.js"
import type { ListScan } from "./reading/scan.js"
import { Roster } from "./roster.js"
import type { Schema, Settings } from "./settings.js"
import { DESTROY_FIELD, ID_FIELD, POSITION_FIELD, TOKEN_FIELD } from "./values.js"
import type { Draft } from "./writing/editor.js"

/** What a list holds, read from the page on demand. It needs no controller, and the element need not be connected. */
export abstract class ListContents<Self extends ListContents<Self>> implements ItemHost {
  readonly element: HTMLElement
  readonly page: Page<Self>
  abstract readonly features: Features
  protected readonly roster = new Roster()
  protected readonly reader: ListReader
  readonly #schema: Schema
  readonly #soundTemplates = new WeakSet<Template>()
  #templates: Templates | undefined
  #convention: Convention | undefined
  #outsideNodes: OutsideNodes | undefined
  #hasReservedKeys = false

  constructor(element: HTMLElement, schema: Schema, page: Page<Self>) {
    this.element = element
    this.page = page
    this.#schema = schema
    this.reader = new ListReader(this, schema, this.roster)
  }

  /** The live items. */
  get items(): Item[] {
    return this.roster.live
  }

  /** In screen order, flagged ones included. */
  get all(): Item[] {
    return this.roster.all
  }

  get detached(): ReadonlySet<Item> {
    return this.roster.detached
  }

  /** The removed items that are no longer among `all`: those on their way out, and the detached ones. */
  get dismissed(): Item[] {
    return [...this.roster.leaving, ...this.roster.detached]
  }

  get settings(): Settings {
    return this.reader.settings
  }

  get scan(): ListScan {
    return this.reader.scan
  }

  get templates(): Templates {
    const { wrapper, wrapperClasses } = this.settings
    return (this.#templates ??= new Templates(this.scan.templates, this.scan.addControls, {
      identifiers: this.page.identifiers,
      wrapper,
      wrapperClasses,
      naming: this.features.service("namePattern")?.naming,
      adapt: (content, placeholder) => this.features.service("prototypes")?.adapt(content, placeholder),
      willLackTemplate: () => this.features.service("missingPacks")?.willLackTemplate(),
    }))
  }

  get format(): NameFormat | undefined {
    const [first] = this.scan.wrappers
    // The roster is still empty during the first reading.
    return this.templates.formats[0] ?? (this.all[0] ?? (first && this.page.owners.get(first)))?.names.format
  }

  get server(): Server {
    return detectServer(this.#context)
  }

  get convention(): Convention {
    return (this.#convention ??= new (this.#conventionOf(this.server))(this.#context))
  }

  get flagName(): string {
    return this.settings.given(DESTROY_FIELD) ?? this.convention.flagName
  }

  get positionName(): string {
    return this.settings.given(POSITION_FIELD) ?? this.convention.orderName ?? POSITION_FIELD.fallback
  }

  get tokenName(): string | undefined {
    return this.settings.given(TOKEN_FIELD)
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
    if (outer) return this.listAt(outer).itemAround(this.element)
    // The item around it may be out of the page, and so out of its own list.
    return this.element.isConnected ? undefined : this.page.owners.around(this.element)
  }

  /** How many lists stand around this one. */
  get depth(): number {
    const { parent } = this
    return parent ? this.listOf(parent).depth + 1 : 0
  }

  listOf(item: Item): Self {
    return this.page.listOf(item.host.element)
  }

  /** The list of any element, in the page or not. It is read, and nothing is rendered. */
  listAt(element: HTMLElement): Self {
    const list = this.page.listOf(element)
    list.reader.read()
    return list
  }

  listsIn(item: Item): Self[] {
    const { identifiers } = this.page
    const isOwn = (nested: Element): boolean => identifiers.listAround(nested) === identifiers.listAround(item.element)
    const elements = item.remember("lists", () => findIn(item.nodes, identifiers.selector).filter(isOwn))
    return elements.map((element) => this.listAt(element))
  }

  /** Where fields with this list's prefix may stand. */
  get scope(): ParentNode {
    const { parent, element } = this
    if (parent?.element.contains(element)) return parent.element
    return element.closest("form") ?? (element.getRootNode() as ParentNode)
  }

  get form(): HTMLFormElement | null | undefined {
    return this.element.closest("form") ?? this.element.querySelector<Control>("[name][form]")?.form
  }

  /** Whether the target is a form that the list stands in, or that its fields name in their `form` attribute. */
  belongsTo(target: EventTarget | null): boolean {
    const { element } = this
    return (
      element.closest("form") === target ||
      findIn<Control>([element], "[name][form]").some(({ form }) => form === target)
    )
  }

  // New items

  build(template: Template): Draft {
    this.#checkTemplate(template)
    const key = this.nextKey()
    const { element, nodes, fragment } = template.render(key, this.element.getRootNode())
    const names = new ItemNames(template.formats, template.formats[0]?.keyed === false ? "" : key)
    return { item: new Item(this, element, { nodes, names }), template, fragment, builtAt: this.page.arrivalCount }
  }

  /** Builds an item, and fills it with the `defaults` value and the data. The label names it in warnings. */
  prepare(template: Template, data: ItemData | undefined, label: string): Draft {
    const draft = this.build(template)
    draft.data = this.features.service("filling")?.writeData(draft.item, data, label)
    return draft
  }

  /** Whether the template is that of an inner list which has no controller, and so has fallen to this one. */
  isInnerTemplate(template: Template): boolean {
    const { all } = this.templates
    const { templates, addControls } = this.scan
    const holdsIt = (control: HTMLElement): boolean =>
      control.hasAttribute("data-template") && this.templates.forControl(control) === template
    const source = templates[all.indexOf(template)] ?? addControls.find(holdsIt)
    const holder = source?.closest(this.settings.wrapper)
    return holder
      ? holder !== this.element && this.element.contains(holder) && continuesNames(template, all, holder)
      : false
  }

  nextKey(): string {
    const { sequence } = this.convention
    // With a gap that is not closed yet, the next key in the sequence is still taken.
    if (sequence && !this.roster.change.hasDepartures) return keyAt(sequence, this.all.length)
    if (!sequence && !this.#hasReservedKeys) {
      // Another list in the form may post under the same names.
      this.page.keys.reserve([...this.all.map(({ names }) => names.key), ...this.#outside.strays.map(nameOf)])
    }
    this.#hasReservedKeys = true
    return this.page.keys.next()
  }

  isInSequence({ names }: Item): boolean {
    return this.convention.sequence !== undefined && names.format?.keyed === true
  }

  // For its items and its reader

  readNames({ element }: Item): ItemNames {
    const { identifiers } = this.page
    const first = element.querySelector("input[name]")
    // The first name nearly always tells, and is far cheaper to find than all.
    const likely = first && isNamedControl(first) && ItemNames.find(this.templates.formats, [nameOf(first)])
    if (likely) return likely
    const controls = namedControlsIn([element])
    const known = ItemNames.find(this.templates.formats, controls.map(nameOf))
    if (known) return known
    const own = controls.filter((control) => identifiers.listAround(control) === identifiers.listAround(element))
    const names = (own.length > 0 ? own : controls).map(nameOf)
    return ItemNames.find(guessFormats(names, this.parent?.names.prefix ?? ""), names) ?? new ItemNames([], "")
  }

  /** The templates of the list around this one, under this list's names, if a marker asks for them. */
  borrowTemplates(): HTMLTemplateElement[] {
    const association = this.element.getAttribute(BORROW)
    const parent = association && this.parent
    if (!parent) return []
    const { scan, templates } = this.listOf(parent)
    const listName = parent.names.nameFor(association)
    return scan.templates.map((template, index) => borrowTemplate(template, templates.all[index]!.formats, listName))
  }

  claimOutsideNodes(item: Item): void {
    this.#outside.claimFor(item)
  }

  forgetScan(): void {
    this.#templates = this.#convention = this.#outsideNodes = undefined
    this.#hasReservedKeys = false
  }

  /** A server whose pack is missing is taken for one that reads plain names. */
  #conventionOf(server: Server): typeof Convention {
    return server === "rails" ? RailsConvention : (this.#schema.conventions.get(server) ?? Convention)
  }

  get #context(): Context {
    return {
      pattern: this.format?.pattern ?? "",
      scope: () => this.scope,
      sequence: this.features.service("keySequence")?.sequence,
      idName: this.settings.given(ID_FIELD),
      entries: () => this.all,
      templateValues: (shortName, key) => this.templates.valuesOf(shortName, key),
    }
  }

  get #outside(): OutsideNodes {
    return (this.#outsideNodes ??= new OutsideNodes(this))
  }

  #checkTemplate(template: Template): void {
    if (this.#soundTemplates.has(template)) return
    if (this.element.hasAttribute(BORROW)) checkDepth(this.depth + 1)
    if (this.isInnerTemplate(template)) throw new Misuse(LACKS_CONTROLLER)
    // The parent is looked up only when its key may be what was found.
    const stray = findStrayKey(template, "") && findStrayKey(template, this.parent?.names.prefix ?? "")
    if (stray) {
      throw new Misuse(
        `The template's field ${stray.name} has "${stray.key}" where the placeholder ${template.placeholder} belongs, so new items would overwrite each other. Spell it as ${TEMPLATE} does (in Rails, as child_index).`,
      )
    }
    this.#soundTemplates.add(template)
  }
}
