import { isBookkeeping } from "../../conventions/bookkeeping.js"
import { ORDERED, PREFIX } from "../../dom/markers.js"
import { findIn, nameContains } from "../../dom/tree.js"
import { type Control, isHidden, isNamedControl, nameOf } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { postedTexts } from "../../fields/posting.js"
import { setState, stateOf, stateWithText } from "../../fields/state.js"
import { type Change, eachAffected } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import { isIdle, rejectionRuleOf } from "../../list/reading/blank_items.js"
import { boolean, integer, POSITION_FIELD } from "../../list/values.js"
import { lastNameOf } from "../../names/item_names.js"

export const SORTABLE = boolean("sortable", false)
const POSITION_START = integer("positionStart", 1)

const ORDER_ACTIONS = ["moveUp", "moveDown", "sort"]

/** The Rails helper puts this on the container when a removed item has come back with its old position. */
const STALE_POSITIONS = `${PREFIX}stale-positions`

/** Keeps each item's position field at its place on screen. */
export class Positions extends Feature implements Service<"positions"> {
  static values = [POSITION_FIELD, POSITION_START]
  static service = "positions" as const
  static stage = "fields" as const

  static cleanClone(elements: HTMLElement[]): void {
    for (const element of elements) element.removeAttribute(ORDERED)
  }

  #isRenumberingAsked = false
  #isStandingDown = false

  useOrder(): void {
    this.#isRenumberingAsked = true
  }

  follow(): void {
    this.#isRenumberingAsked ||= this.#usesOrder
  }

  standDown(): void {
    this.list.element.removeAttribute(ORDERED)
    this.#isStandingDown = true
  }

  renumber(): void {
    this.useOrder()
    this.list.change((editor) => this.list.items.forEach((item) => editor.touch(item)))
  }

  override start(): void {
    const { list } = this
    list.listen(list.element.getRootNode(), "formdata", (event: FormDataEvent) => this.#postPositions(event), true)
  }

  override render(change: Change): void {
    const { element, items } = this.list
    const isLoading = this.list.isLoading || this.#isStandingDown
    const wasRenumbered = element.hasAttribute(ORDERED)
    const isAsked = this.#isRenumberingAsked
    this.#isRenumberingAsked = this.#isStandingDown = false
    if (!isAsked && !this.#usesOrder) return
    const start = this.value(POSITION_START)
    const extraForms = this.list.features.service("extraForms")
    extraForms?.noteStarts(change.touched, (item) => extraForms.wasNeverPlaced(item, start))
    const isAsLoaded = !isAsked && !wasRenumbered && (isLoading || !change.isEdit)
    if (isAsLoaded && !this.#container?.hasAttribute(STALE_POSITIONS)) return this.#fillBlankPositions(change)
    element.toggleAttribute(ORDERED, true)
    // The first change also renumbers the items before it, whose positions may have loaded with gaps.
    const visitsAll = !wasRenumbered || change.concerns(POSITION_FIELD, POSITION_START)
    const shown = visitsAll ? this.#shownPositions() : undefined
    eachAffected(change, items, visitsAll, (item, index) => {
      if (shown?.get(item) !== String(start + index)) this.#write(item, start + index)
    })
  }

  override didReset(): void {
    this.list.element.removeAttribute(ORDERED)
  }

  /** Elsewhere a field named `position` may be someone's job title. */
  get #usesOrder(): boolean {
    const { settings, convention, scan, element } = this.list
    return (
      element.hasAttribute(ORDERED) ||
      this.value(SORTABLE) ||
      (settings.given(POSITION_FIELD) ?? convention.orderName) !== undefined ||
      ORDER_ACTIONS.some((action) => scan.offers(action))
    )
  }

  get #container(): Element | undefined {
    return this.list.scan.targets("container")[0]
  }

  /** Most positions load right, which one search shows without reading any item. Undefined where it is in doubt. */
  #shownPositions(): Map<Item | undefined, string | undefined> {
    const { scan, page, element } = this.list
    const shown = new Map<Item | undefined, string | undefined>()
    for (const control of findIn<Control>(scan.roots, nameContains(this.list.positionName))) {
      const item = page.owners.around(control, element)
      shown.set(item, shown.has(item) ? undefined : control.value)
    }
    return shown
  }

  /** Cheaper than reading all the item's fields. */
  #controlsOf(item: Item): Control[] {
    const { positionName } = this.list
    const isPosition = (control: Control): boolean =>
      isNamedControl(control) &&
      item.names.shortNameOf(nameOf(control)) === positionName &&
      !isBookkeeping(control, item.names)
    return item.remember(`position ${positionName}`, () =>
      item.find<Control>(nameContains(lastNameOf(positionName))).filter(isPosition),
    )
  }

  #fieldOf(item: Item | undefined): Field | undefined {
    return item?.fields.get(this.list.positionName)
  }

  /** Undefined if the item has no such field. */
  #positionOf(item: Item | undefined): string | undefined {
    const holder = this.#fieldOf(item)?.holder
    return holder && postedTexts(holder, stateOf(holder)).join()
  }

  // Loading renumbers nothing, but an item from `items` or `initial` needs a position to be saved in its place.
  // So does a record that the server built, in a list of the Rails helper's.
  #fillBlankPositions(change: Change): void {
    const { items } = this.list
    const isFromHelper = rejectionRuleOf(this.list) !== undefined
    eachAffected(change, items, false, (item, index) => {
      const isUnsaved = item.isNew || (isFromHelper && item.recordId === "")
      if (!isUnsaved || this.#positionOf(item) !== "") return
      const previous = this.#positionOf(items[index - 1])
      const next = previous ? Math.floor(Number(previous)) + 1 : this.value(POSITION_START) + index
      if (!Number.isNaN(next)) this.#write(item, next)
    })
  }

  #write(item: Item, position: number): void {
    for (const control of this.#controlsOf(item)) {
      const state = stateWithText(control, String(position))
      // One removal may renumber hundreds of items, and nothing shows a hidden position or undoes it.
      if (isHidden(control)) setState(control, state)
      else this.list.change((editor) => editor.write(item, [[control, state]]))
    }
  }

  /** A position alone would make the server save an item that nobody filled in. */
  #postPositions({ target, formData }: FormDataEvent): void {
    const { list } = this
    const { positionName } = list
    if (!list.belongsTo(target)) return
    list.catchUp()
    const extraForms = list.features.service("extraForms")
    for (const item of this.#usesOrder ? list.items : []) {
      const control = this.#fieldOf(item)?.controls.find((control) => !control.matches(":disabled"))
      // Items with no key share their names, and one cannot be blanked without the others.
      if (control?.form !== target || !item.names.key || item.isInitial) continue

      const unchanged = extraForms?.unchangedValueOf(item, positionName) ?? ""
      if (isIdle(list, item)) {
        formData.set(nameOf(control), unchanged)
      } else if (extraForms && control.value === unchanged && !list.element.hasAttribute(ORDERED)) {
        // After a failed save, only its position shows that an extra form was filled in.
        this.#write(item, this.#positionAfterEarlier(item))
        formData.set(nameOf(control), control.value)
      }
    }
  }

  #positionAfterEarlier(item: Item): number {
    const index = this.list.indexOf(item)
    const earlier = this.list.items.slice(0, index).map((other) => parseInt(this.#positionOf(other) ?? ""))
    const following = earlier.filter(Number.isFinite).map((position) => position + 1)
    return Math.max(this.value(POSITION_START) + index, ...following)
  }
}
