import type { Convention } from "../conventions/convention.js"
import { hasClass } from "../dom/tree.js"
import type { Wiring } from "./reading/wiring.js"
import { type Value, WRAPPER_CLASS, WRAPPER_SELECTOR } from "./values.js"

/** What the lists under one identifier can be set to. */
export interface Schema {
  identifier: string
  wiring: Wiring
  /** Each value with its attribute. */
  values: Map<Value, string>
  /** By the name of their server, the conventions that packs have brought. */
  conventions: Map<string, typeof Convention | undefined>
  /** The defaults that a subclass declares over ours. */
  defaults: Record<string, unknown>
  /** What a subclass's own `wrapperSelectorValue` gives for a list. It wins over the markup, as it does in Stimulus. */
  overriddenWrapper(list: HTMLElement): string | undefined
}

export function valueAttribute(identifier: string, name: string): string {
  return `data-${identifier}-${name.replace(/[A-Z]/g, "-$&").toLowerCase()}-value`
}

/** A list's values. It reads the attributes itself: Stimulus throws on broken JSON, and knows no list out of the page. */
export class Settings {
  /** The selector of an item, from either wrapper value. */
  readonly wrapper: string
  /** The classes in that selector, if it is made of classes. */
  readonly wrapperClasses: string[]
  readonly problems: string[] = []
  readonly #given = new Map<Value, unknown>()

  constructor(
    element: HTMLElement,
    { values, defaults, overriddenWrapper }: Schema,
    lastResorts?: Record<string, unknown>,
  ) {
    for (const [value, attribute] of values) {
      const written = element.getAttribute(attribute)?.trim()
      const isWritten = written !== undefined && (written !== "" || typeof value.fallback === "boolean")
      const parsed = isWritten ? value.parse?.(written) : undefined
      if (isWritten && value.parse && parsed === undefined) {
        this.problems.push(`${attribute}="${written}" is ignored. Use ${value.expected}.`)
      }
      this.#given.set(value, parsed ?? defaults[value.name] ?? lastResorts?.[value.name])
    }
    this.#given.set(WRAPPER_SELECTOR, overriddenWrapper(element) ?? this.given(WRAPPER_SELECTOR))
    const selector = this.get(WRAPPER_SELECTOR)
    this.wrapperClasses = selector ? [] : this.get(WRAPPER_CLASS).split(/\s+/)
    this.wrapper = selector || this.wrapperClasses.map(hasClass).join("")
  }

  get<Type>(value: Value<Type>): Type {
    return this.given(value) ?? value.fallback
  }

  /** What the markup or a subclass says outright. It outranks what a convention would choose. */
  given<Type>(value: Value<Type>): Type | undefined {
    return this.#given.get(value) as Type | undefined
  }

  differencesFrom(other: Settings): Value[] {
    const differs = (one: unknown, another: unknown): boolean =>
      one !== another && JSON.stringify(one) !== JSON.stringify(another)
    return [...this.#given.keys()].filter((value) => differs(this.given(value), other.given(value)))
  }
}
