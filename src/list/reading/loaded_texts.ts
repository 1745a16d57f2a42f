import { NEW, PREFIX } from "../../dom/markers.js"
import type { Control } from "../../fields/control.js"
import { entryTextsOf } from "../../fields/posting.js"
import { type ControlState, defaultStateOf, hasStateInMarkup, stateOf, type States } from "../../fields/state.js"

/** On a control in a page that Turbo has cached: what it posted when it first loaded, as JSON. */
export const LOADED = `${PREFIX}loaded`

/** What each control posted when it loaded. All the lists of a page share it. */
export class LoadedTexts {
  readonly #texts = new WeakMap<Control, string[]>()

  /** The first answer for a control is kept, so ask before the person can edit it. */
  of(control: Control): string[] {
    const texts = this.#texts.get(control) ?? cachedTextsOf(control) ?? entryTextsOf(control, loadedStateOf(control))
    this.#texts.set(control, texts)
    return texts
  }

  /** Takes these states for what the server has. */
  accept(states: States): void {
    for (const [control, state] of states) this.#texts.set(control, entryTextsOf(control, state))
  }

  forget(control: Control): void {
    this.#texts.delete(control)
  }

  /** Only an attribute lasts through Turbo's cache, where a password must not go. */
  writeToMarkup(control: Control): void {
    const texts = this.#texts.get(control)
    if (texts && control.type !== "password") control.setAttribute(LOADED, JSON.stringify(texts))
  }
}

function cachedTextsOf(control: Control): string[] | undefined {
  const json = control.getAttribute(LOADED)
  return json ? (JSON.parse(json) as string[]) : undefined
}

// The markup is preferred, as the person or the browser's restore may have changed a control before the list loaded.
function loadedStateOf(control: Control): ControlState {
  const isServers = !control.closest(`[${NEW}]`)
  return isServers && hasStateInMarkup(control) ? defaultStateOf(control) : stateOf(control)
}
