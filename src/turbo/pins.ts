import { writeAttribute } from "../dom/overrides.js"

/** A morph pairs elements that have the same id, and never pairs one that has an id with one that has another. */
export class Pins {
  readonly #prefix = `nested-form-${Math.random().toString(36).slice(2)}-`
  readonly #formerIds = new Map<Element, string | null>()
  #count = 0

  /** Gives the elements one id, which nothing else has. Returns it. */
  pin(...elements: Element[]): string {
    const id = this.#prefix + this.#count++
    for (const element of elements) this.setId(element, id)
    return id
  }

  setId(element: Element, id: string | null): void {
    if (!this.#formerIds.has(element)) this.#formerIds.set(element, element.getAttribute("id"))
    writeAttribute(element, "id", id)
  }

  release(): void {
    for (const [element, id] of this.#formerIds) writeAttribute(element, "id", id)
    this.#formerIds.clear()
  }
}
