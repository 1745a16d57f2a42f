import { replaceEntries } from "../../base/removing/form_entries.js"
import { findIn, nameContains } from "../../dom/tree.js"
import type { Control } from "../../fields/control.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { isIdle } from "../../list/reading/blank_items.js"
import { TOKEN_FIELD } from "../../list/values.js"
import { lastNameOf } from "../../names/item_names.js"

/** Gives each new item a random token, by which the server and a merge know the record that was made from it. */
export class Tokens extends Feature {
  static values = [TOKEN_FIELD]

  static isUsedIn({ settings }: List): boolean {
    return Boolean(settings.given(TOKEN_FIELD))
  }

  get #fieldName(): string {
    return this.value(TOKEN_FIELD)
  }

  override start(): void {
    const { list } = this
    list.listen(list.element.getRootNode(), "formdata", (event: FormDataEvent) => this.#postTokens(event), true)
  }

  override render(change: Change): void {
    const { list } = this
    const newItems = this.#newAmong(change.concerns(TOKEN_FIELD) ? list.items : [...change.touched])
    const bringsToken = (item: Item): boolean => item.token !== "" && (list.isLoading || change.arrivals.has(item))
    // A form that the server rendered with a token of ours had been filled in before a failed save.
    list.features.service("extraForms")?.noteStarts(newItems, (item) => item.token === this.#blankFor(item))
    this.#replaceTakenTokens(newItems.filter(bringsToken))
    for (const item of newItems) if (!item.token) this.#giveToken(item)
  }

  // A merge takes the server's blank token for the one that a spare item loaded with.
  override didReset(): void {
    for (const item of this.#newAmong(this.list.items)) if (!item.token) this.#giveToken(item)
  }

  #newAmong(items: Item[]): Item[] {
    return items.filter((item) => item.isLive && item.recordId === "" && item.fields.has(this.#fieldName))
  }

  /** An item keeps a token that came with its markup or its data, unless a template or another item has it too. */
  #replaceTakenTokens(items: Item[]): void {
    if (items.length === 0) return

    const taken = this.#tokensOutside(items)
    for (const item of items) {
      const isTemplates = this.list.templates.valuesOf(this.#fieldName, item.names.key).includes(item.token)
      if (isTemplates || taken.has(item.token)) this.#giveToken(item)
      taken.add(item.token)
    }
  }

  #tokensOutside(items: Item[]): Set<string> {
    const { form, element } = this.list
    const own = new Set(items.map((item) => this.#controlOf(item)))
    const controls = findIn<Control>([form ?? element], nameContains(lastNameOf(this.#fieldName)))
    return new Set(controls.filter((control) => !own.has(control)).map(({ value }) => value))
  }

  #giveToken(item: Item): void {
    this.list.change((editor) => editor.write(item, [[this.#controlOf(item), randomToken()]], { asDefault: true }))
  }

  /** A token alone would make the server save an item that nobody filled in. */
  #postTokens(event: FormDataEvent): void {
    const { list } = this
    if (!list.belongsTo(event.target)) return

    list.catchUp()
    const idleItems = this.#newAmong(list.items).filter((item) => isIdle(list, item))
    const posting = idleItems.filter((item) => !this.#controlOf(item).matches(":disabled"))
    replaceEntries(event, new Map(posting.map((item) => [this.#controlOf(item), [this.#blankFor(item)]])))
  }

  /** The token that leaves the item as the server would pass over it. */
  #blankFor(item: Item): string {
    return this.list.features.service("extraForms")?.unchangedValueOf(item, this.#fieldName) ?? ""
  }

  #controlOf({ fields }: Item): Control {
    return fields.get(this.#fieldName)!.holder
  }
}

/** It is a UUID, so that a column of that type returns it unchanged. A page on plain HTTP has no `crypto.randomUUID`. */
function randomToken(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(36))
  return "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, (_, place: number) => (bytes[place]! % 16).toString(16))
}
