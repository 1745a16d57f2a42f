import { A11Y, Announcer } from "../../base/accessibility/announcer.js"
import { messageText } from "../../base/accessibility/messages.js"
import { PREFIX, REMOVED } from "../../dom/markers.js"
import { overrideAttribute } from "../../dom/overrides.js"
import { remember } from "../../dom/remember.js"
import type { Control } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { disableOptions, hasOptions, postDisabledChoices } from "../../fields/options.js"
import { comparable, comparableValuesOf } from "../../fields/reading.js"
import type { Change } from "../../list/change.js"
import { message } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { ValueFollower } from "../../upkeep/value_follower.js"
import { Widgets } from "../widgets/widgets.js"

const UNIQUE = `${PREFIX}unique`
const REPEATED = message("repeated", "Another item already has this value.")

/** One unique field of one item. Each key stands for the field's name and one of its values. */
interface Claim {
  name: string
  control: Control
  keys: string[]
}

/** Keeps two live items from sharing a value. */
export class Unique extends ValueFollower implements Service<"uniqueness"> {
  static markers = [UNIQUE]
  static messages = [REPEATED]
  static service = "uniqueness" as const

  static isUsedIn({ scan }: List): boolean {
    return scan.hasMarker(UNIQUE)
  }

  readonly #claims = new Map<Item, Claim[]>()
  /** By key, in the order in which the items took it. */
  readonly #takers = new Map<string, Set<Item>>()
  /** The validity messages that we set. */
  readonly #messages = new WeakMap<Control, string>()
  #guardsForm = false

  protected get isUsed(): boolean {
    return this.#claims.size > 0 || this.list.scan.hasMarker(UNIQUE)
  }

  override render(change: Change): void {
    if (!this.isUsed) return
    if (change.hasDepartures) this.follow([...this.#claims.keys()].filter((item) => !this.#isOwn(item)))
    super.render(change)
    if (this.list.isConnected && !this.#guardsForm) this.#guardForm()
  }

  // Nothing would take a message back any more.
  override stop(): void {
    super.stop()
    for (const claim of [...this.#claims.values()].flat()) this.#show(claim, false)
    this.#claims.clear()
    this.#takers.clear()
    this.#guardsForm = false
  }

  repeatsIn(item: Item): { name: string; message: string }[] {
    const repeats = this.#claims.get(item)?.filter(({ control }) => this.#isMarkedAsRepeat(control)) ?? []
    return repeats.map(({ name, control }) => ({ name, message: control.validationMessage }))
  }

  protected follow(items: Item[]): void {
    const changedKeys = new Set(items.flatMap((item) => this.#read(item)))
    const affected = new Set(items)
    for (const key of changedKeys) for (const item of this.#takers.get(key) ?? []) affected.add(item)
    for (const [item, claims] of changedKeys.size > 0 ? this.#claims : []) {
      if (claims.some(({ control }) => hasOptions(control))) affected.add(item)
    }
    const keepers = new Map<string, Item | undefined>()
    for (const item of affected) {
      const isRepeat = (key: string): boolean => remember(keepers, key, () => this.#keeperOf(key)) !== item
      for (const claim of this.#claims.get(item) ?? []) this.#show(claim, claim.keys.some(isRepeat), item)
    }
  }

  #isOwn({ isLive, host }: Item): boolean {
    return isLive && host === this.list
  }

  /** Returns the keys that the item has taken or given up. */
  #read(item: Item): string[] {
    const former = this.#claims.get(item) ?? []
    const claims = this.#isOwn(item) && !item.element.closest(`[${REMOVED}]`) ? claimsOf(item) : []
    if (claims.length > 0) this.#claims.set(item, claims)
    else this.#claims.delete(item)
    for (const claim of former) if (!claims.some(({ control }) => control === claim.control)) this.#show(claim, false)

    const [had, has] = [former.flatMap(({ keys }) => keys), claims.flatMap(({ keys }) => keys)]
    const [freed, taken] = [had.filter((key) => !has.includes(key)), has.filter((key) => !had.includes(key))]
    for (const key of taken) remember(this.#takers, key, () => new Set<Item>()).add(item)
    for (const key of freed) {
      const takers = this.#takers.get(key)
      if (takers?.delete(item) && takers.size === 0) this.#takers.delete(key)
    }
    return [...freed, ...taken]
  }

  /** The item that had the value first, unless another's field is locked: that one could not be made invalid. */
  #keeperOf(key: string): Item | undefined {
    const takers = [...this.#takers.get(key)!]
    const isLocked = ({ control, keys }: Claim): boolean => keys.includes(key) && !control.willValidate
    return takers.find((item) => this.#claims.get(item)!.some(isLocked)) ?? takers[0]
  }

  /** Without an item, all that we did to the control is taken back. */
  #show({ name, control }: Claim, isRepeat: boolean, item?: Item): void {
    this.#setValidity(control, isRepeat ? messageText(this.list, REPEATED) : "")
    const isTaken = (value: string): boolean => item !== undefined && this.#takers.has(keyOf(name, comparable(value)))
    if (disableOptions(control, isTaken)) this.feature(Widgets).show(control)
  }

  #setValidity(control: Control, text: string): void {
    // A control that is not validated hides its message, so there is no telling whose it is.
    if (!control.willValidate) return
    const current = control.validity.customError ? control.validationMessage : ""
    if (current === text || (current && current !== this.#messages.get(control))) return
    // A custom element need not have the method.
    control.setCustomValidity?.(text)
    this.#messages.set(control, control.validationMessage)
    // A screen reader says only "invalid" of a validity message.
    overrideAttribute(control, "aria-description", text !== "" && this.value(A11Y) && text)
  }

  #isMarkedAsRepeat(control: Control): boolean {
    return Boolean(this.#messages.get(control)) && control.willValidate && control.validity.customError
  }

  /** A script may have written values without an event, so all are read again before they count. */
  #guardForm(): void {
    const { list } = this
    const root = list.element.getRootNode()
    const readAll = (): void => list.change(() => this.follow(list.items))
    const onClick = ({ target }: Event): void => {
      const button = (target as Element).closest?.<Control>("button,input")
      if (button?.type === "submit" && list.belongsTo(button.form)) readAll()
    }
    const controls = (): Control[] => [...this.#claims.values()].flat().map(({ control }) => control)
    // A script's `requestSubmit` has passed validation by now, with the messages as they were.
    const onSubmit = (event: SubmitEvent): void => {
      const form = event.target as HTMLFormElement
      if (!list.belongsTo(form)) return
      readAll()
      if (form.hasAttribute("novalidate") || event.submitter?.hasAttribute("formnovalidate")) return
      const repeat = controls().find((control) => control.form === form && this.#isMarkedAsRepeat(control))
      if (!repeat) return
      event.preventDefault()
      event.stopImmediatePropagation()
      repeat.reportValidity()
    }
    const onChange = ({ target }: Event): void => {
      if (this.#isMarkedAsRepeat(target as Control)) this.feature(Announcer).announce(REPEATED)
    }
    list.listen(list.element, "change", onChange)
    list.listen(root, "click", onClick, true)
    list.listen(root, "submit", onSubmit, true)
    list.listen(
      root,
      "formdata",
      (event: FormDataEvent) => controls().forEach((control) => postDisabledChoices(control, event)),
      true,
    )
    this.#guardsForm = true
  }
}

function claimsOf(item: Item): Claim[] {
  const isUnique = ({ elements }: Field): boolean => elements.some((element) => element.hasAttribute(UNIQUE))
  return [...item.fields].flatMap(([name, field]) => {
    if (!isUnique(field)) return []
    return { name, control: field.holder, keys: comparableValuesOf(field).map((value) => keyOf(name, value)) }
  })
}

function keyOf(name: string, value: string): string {
  return `${name}\n${value}`
}
