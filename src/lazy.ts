import { type Application, Controller } from "@hotwired/stimulus"

/** Registers the real controller in its own place when the first list appears. */
export default class LazyNestedFormController extends Controller {
  static override afterLoad(identifier: string, application: Application): void {
    application.unload(identifier)
    const { element, schema } = application
    const listSelector = `[${schema.controllerAttribute}~="${identifier}"]`
    const observer = new MutationObserver(loadForList)
    function loadForList(): void {
      if (!element.matches(listSelector) && !element.querySelector(listSelector)) return
      observer.disconnect()
      void import("nested-form-stimulus").then((loaded) => application.register(identifier, loaded.default))
    }
    observer.observe(element, { subtree: true, childList: true, attributeFilter: [schema.controllerAttribute] })
    loadForList()
  }

  override initialize(): void {
    this.application.unload(this.identifier)
  }

  override connect(): void {
    this.context.disconnect()
  }
}
