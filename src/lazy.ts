import { type Application, Controller } from "@hotwired/stimulus"
import { load } from "./loader/load.js"

type WatchedApplication = Application & { [key: symbol]: MutationObserver }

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
    const listSelector = `[${controllerAttribute}~="${identifier}"]`
    const loadForList = (): void => {
      if (!document.querySelector(listSelector)) return
      observer.disconnect()
      void load(application, identifier, listSelector)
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
