import { type Application, Controller } from "@hotwired/stimulus"
import type { Control } from "./fields/control.js"
import type { EarlyNote, NotedDocument } from "./packs/resetting/early_edits.js"
import { BEFORE_MORPH, type BeforeMorphEvent } from "./turbo/morpher.js"

type TurboWindow = { Turbo?: { morphElements?(live: Element, sent: Element): void } }
type WatchedApplication = Application & { [key: symbol]: MutationObserver }
type AnyControl = Control & { selectedOptions?: Iterable<HTMLOptionElement> }

/**
 * Has the real controller registered in its place when the first list appears.
 *
 * Stimulus tells a class its identifier and application only if `shouldLoad` is true. So this one is loaded, and takes
 * itself out again before an outlet can find it.
 */
export default class LazyNestedFormController extends Controller {
  static override afterLoad(identifier: string, application: WatchedApplication): void {
    application.unload(identifier)
    const { controllerAttribute } = application.schema
    const loadForList = (): void => {
      if (!document.querySelector(`[${controllerAttribute}~="${identifier}"]`)) return
      observer.disconnect()
      void load(identifier, application)
    }
    // The lazy loader of stimulus-rails registers a missing identifier again whenever the page changes.
    const key = Symbol.for(identifier)
    if (application[key]) return
    const observer = (application[key] = new MutationObserver(loadForList))
    observer.observe(document, { subtree: true, childList: true, attributeFilter: [controllerAttribute] })
    loadForList()
  }

  // Stimulus connects to the lists that are in the page already before it calls `afterLoad`.
  override initialize(): void {
    this.application.unload(this.identifier)
  }

  override connect(): void {
    this.context.disconnect()
  }
}

/** Stands in for the controller until it has arrived, and then hands over what happened meanwhile. */
async function load(identifier: string, application: Application): Promise<void> {
  const keepsEdits = `[data-${identifier}-keep-edits-value]`
  const notes = new Map<Control, EarlyNote>()
  const heldMorphs = new Map<Element, Element>()
  let heldControl: Control | null | undefined
  let hasLoaded: true | undefined
  let hasFailed: true | undefined

  const listen = <Heard extends Event>(type: string, listener: (event: Heard) => void): void =>
    addEventListener(type, (event) => hasLoaded || listener(event as Heard), true)

  // A click's path ends with the document and the window, which lack these methods.
  const isControl = (element: Element): boolean => {
    const actions = element.getAttribute?.(application.schema.actionAttribute)
    const start = element.matches?.("a,button,[type=submit],[type=checkbox]") ? "(^|\\s|>)" : "click->"
    // `updatePositions` may stand on the form's own Save button.
    return RegExp(`${start}${identifier}#(?!update)`).test(actions!)
  }

  // Widgets may rewrite values as they start, so the notes wait for the person's first move.
  for (const type of ["pointerdown", "keydown", "beforeinput", "input"]) {
    listen(type, (event) => {
      for (const element of document.querySelectorAll<AnyControl>("[name]:defined,:read-write,button")) {
        // Enter in a field clicks the form's first submit button, and a button with no type is one.
        if (element.matches("button:not([type])") && isControl(element)) element.type = "button"
        if (notes.has(element)) continue
        const { value = element.cloneNode(true), checked, selectedOptions = [] } = element
        notes.set(element, [event, value, checked, [...selectedOptions]])
      }
    })
  }

  listen("click", (event: MouseEvent) => {
    const control = (event.composedPath() as Control[]).find(isControl)
    // Without the controller, a flag's checkbox still does its job.
    if (!control || (hasFailed && control.type === "checkbox")) return
    event.preventDefault()
    event.stopPropagation()
    const isEnterInField =
      event.isTrusted && !event.detail && control.type === "submit" && control !== document.activeElement
    if (!isEnterInField) heldControl = control
  })

  listen(BEFORE_MORPH, (event: BeforeMorphEvent) => {
    const live = event.target as Control
    const sent = event.detail.newElement
    const mayLoseEdits = notes.size && live.matches(`${keepsEdits},form:has(${keepsEdits})`)
    if (sent && mayLoseEdits && !hasFailed) {
      event.preventDefault()
      heldMorphs.set(live, sent)
    } else {
      notes.delete(live)
      // After the morph, the control may belong to another record.
      if (live === heldControl) heldControl = null
    }
  })

  try {
    const loaded = await import("nested-form-stimulus")
    hasLoaded = true
    ;(document as NotedDocument).nestedFormNotes = notes
    application.register(identifier, loaded.default)
  } catch (error) {
    hasFailed = true
    return console.error("nested-form-stimulus did not load. Check its pin or chunk, and reload.", error)
  }

  // Stimulus connects nothing until the page is parsed, so the click would submit the form.
  if (document.readyState !== "loading" && heldControl?.isConnected) heldControl.click()
  for (const [live, sent] of heldMorphs) {
    // With siblings, it would be taken for all the children of its parent.
    sent.remove()
    ;(window as TurboWindow).Turbo?.morphElements?.(live, sent)
  }
}
