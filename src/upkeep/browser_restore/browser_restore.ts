import { ORDERED } from "../../dom/markers.js"
import { dropOverrides } from "../../dom/overrides.js"
import { type Control, isFormControl, nameOf } from "../../fields/control.js"
import { unsetFlag } from "../../fields/flag.js"
import { type ControlState, defaultStateOf, hasState, setState, statesOf } from "../../fields/state.js"
import { Feature } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import { beforeRendering } from "../../turbo/events.js"
import { sign, signatureOf } from "./form_signature.js"
import { type Entries, isReturning, Ledger, type LedgerEntry } from "./ledger.js"

/**
 * Keeps each value with its record when the browser itself restores a form, as it does without Turbo.
 *
 * Browsers save the controls after `pagehide`. Firefox restores them as it parses, by their place in the HTML. Chromium
 * restores them just before `pageshow`, by name, and by order within a name. Neither fires an event. So items leave
 * under the keys that they loaded with, and on return a ledger tells which values have met another record.
 */
export class BrowserRestore extends Feature {
  #loaded: Item[] = []
  #signature: string[] = []
  /** Only while a restore is still to come. */
  #statesBefore: Map<Control, ControlState> | undefined
  #undoLeaving: (() => void) | undefined

  override start(): void {
    const { list } = this
    list.listen(window, "pagehide", () => this.#leave())
    list.listen(window, "pageshow", ({ persisted }: PageTransitionEvent) => {
      // The outermost list sees to the others, as names must be right at every depth before any is read again.
      if (list.parent || !(persisted || isReturning())) return
      if (persisted) this.#resume()
      else for (const each of this.#family) each.#checkRestored()
      for (const each of this.#family) {
        each.list.invalidate()
        each.list.catchUp()
      }
    })
    // What loads after these is the server's or Turbo's work.
    const forgetEarlier = (): void => (this.#ledger.earlier = undefined)
    list.listen(document, "submit", forgetEarlier)
    beforeRendering(list, forgetEarlier)
  }

  override willLoad(): void {
    if (!this.#ledger.earlier) return
    for (const item of this.list.all) {
      if (item.isNew) continue
      const entry = this.#ledger.earlier[this.#loadedNameOf(item)]
      const strays = this.#straysIn(item, entry, document.readyState === "complete")
      // This takes back the browser's own writing before the list has loaded, so it is no edit for the editor to record.
      for (const control of strays) setState(control, defaultStateOf(control))
      // A hidden input has no default to go back to.
      if (entry?.wasFlagged) item.flags.filter((flag) => strays.includes(flag)).forEach(unsetFlag)
      this.list.invalidate(item)
    }
    // Now, or the render would set the flags again.
    this.list.catchUp()
  }

  override didLoad(): void {
    const { list } = this
    const form = list.outermost === list && list.form
    this.#loaded = [...list.all]
    if (form) this.#signature = signatureOf(form)
    if (!this.#ledger.earlier) return
    this.#statesBefore = new Map(statesOf(list.all.flatMap(controlsOf)))
  }

  get #ledger(): Ledger {
    return this.list.page.shared(Ledger)
  }

  /** This list's feature and those of the lists in it, outer ones first. */
  get #family(): BrowserRestore[] {
    const nested = this.list.all.flatMap((item) => this.list.listsIn(item))
    return [this, ...nested.flatMap(({ features }) => features.get(BrowserRestore).#family)]
  }

  /** The item's entry in the ledger goes by this name. */
  #loadedNameOf(item: Item): string {
    const index = item.names.key ? "" : (this.list.isLoading ? this.list.all : this.#loaded).indexOf(item)
    return this.#asLoaded(item, item.names.nameFor("item")) + index
  }

  #asLoaded(item: Item, name: string): string {
    return this.list.features.service("loadedKeys")?.asLoaded(item, name) ?? name
  }

  #leave(): void {
    const { list } = this
    const { form } = list
    if (!list.parent) {
      const entries: Entries = {}
      this.#enterItems(entries)
      const restoreNames = list.features.service("loadedKeys")?.renameAsLoaded()
      const inputs = form ? sign(form, this.#signature) : []
      this.#ledger.add(entries)
      this.#undoLeaving = () => {
        for (const input of inputs) input.remove()
        restoreNames?.()
      }
    }
    // Firefox carries `disabled` over a reload, where it would pass for the server's.
    dropOverrides(list.scan.roots, "disabled")
  }

  /** Enters the items that loaded, at every depth. */
  #enterItems(entries: Entries): void {
    const { list } = this
    list.catchUp()
    const { all, element } = list
    const loaded = new Set(this.#loaded)
    const wasShifted = this.#loaded.some((item, index) => item !== all[index])
    const wasOrdered = element.hasAttribute(ORDERED)
    for (const item of all.filter((item) => loaded.has(item))) {
      const { recordId, isFlagged: wasFlagged } = item
      entries[this.#loadedNameOf(item)] = { recordId, wasFlagged, wasOrdered, wasShifted }
      for (const { features } of list.listsIn(item)) features.get(BrowserRestore).#enterItems(entries)
    }
  }

  /** The page is back from the back-forward cache, as we left it. */
  #resume(): void {
    this.#ledger.take()
    this.#undoLeaving?.()
    this.#undoLeaving = undefined
  }

  #checkRestored(): void {
    const { list } = this
    const before = this.#statesBefore ?? new Map<Control, ControlState>()
    this.#statesBefore = undefined
    const restored = new Set([...before.keys()].filter((control) => !hasState(control, before.get(control)!)))
    for (const item of restored.size > 0 ? list.all : []) {
      const name = item.names.nameFor("item")
      // Loading may have put the item under another one's names.
      const entry = this.#asLoaded(item, name) === name ? this.#ledger.earlier?.[this.#loadedNameOf(item)] : undefined
      for (const control of this.#straysIn(item, entry, true)) {
        if (restored.has(control)) setState(control, before.get(control)!)
      }
    }
    // No editor has seen what the browser wrote, so widgets are told here of that, and of what was taken back.
    for (const control of restored) list.features.notify("didWrite", control)
  }

  /** The controls to which the browser may have given another record's value. Also has restored positions rewritten. */
  #straysIn(item: Item, entry: LedgerEntry | undefined, wentByName: boolean): Control[] {
    if (entry?.wasOrdered) this.list.element.toggleAttribute(ORDERED, true)
    // An item that left for another list has no entry, and Firefox gives it the position that it had there.
    if (!entry) this.list.features.service("positions")?.follow()
    if (entry?.recordId !== item.recordId) return controlsOf(item)
    const sharesName = (control: Control): boolean => !item.names.parse(nameOf(control))?.key
    return wentByName && entry.wasShifted ? controlsOf(item).filter(sharesName) : []
  }
}

/** The controls that a browser restores. */
export function controlsOf(item: Item): Control[] {
  return item.find<Control>("input,select,textarea").filter(isFormControl)
}
