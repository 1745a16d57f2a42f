export function selectorFor(identifier: string): string {
  return `[data-controller~="${identifier}"]`
}

/** The identifiers that the controller and its subclasses are registered with. They tell which elements are lists. */
export class Identifiers {
  /** Matches a list under any of them. */
  selector = ""
  readonly #names = new Set<string>()

  add(identifier: string): void {
    this.selector = [...this.#names.add(identifier)].map(selectorFor).join()
  }

  of(list: Element): string {
    return [...this.#names].find((identifier) => list.matches(selectorFor(identifier)))!
  }

  /** The nearest list around an element, not counting the element itself. */
  listAround({ parentElement }: Element): HTMLElement | null {
    // The parent may be a `<form>`, where reading a property costs a visit to all its fields, and may find one of them.
    return parentElement && (Element.prototype.closest.call(parentElement, this.selector) as HTMLElement | null)
  }
}
