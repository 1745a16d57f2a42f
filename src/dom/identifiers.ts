/** The attribute names that the Stimulus application uses. An app can rename them. */
export interface StimulusSchema {
  controllerAttribute: string
  actionAttribute: string
  targetAttributeForScope(identifier: string): string
}

/** The identifiers that the controller and its subclasses are registered with. They tell which elements are lists. */
export class Identifiers {
  readonly schema: StimulusSchema
  /** Matches a list under any of them. */
  selector = ""
  readonly #names = new Set<string>()

  constructor(schema: StimulusSchema) {
    this.schema = schema
  }

  add(identifier: string): void {
    this.selector = [...this.#names.add(identifier)].map((name) => this.selectorFor(name)).join()
  }

  selectorFor(identifier: string): string {
    return `[${this.schema.controllerAttribute}~="${identifier}"]`
  }

  of(list: Element): string {
    return [...this.#names].find((identifier) => list.matches(this.selectorFor(identifier)))!
  }

  /** The nearest list around an element, not counting the element itself. */
  listAround({ parentElement }: Element): HTMLElement | null {
    // The parent may be a `<form>`, where reading a property costs a visit to all its fields, and may find one of them.
    return parentElement && (Element.prototype.closest.call(parentElement, this.selector) as HTMLElement | null)
  }
}
