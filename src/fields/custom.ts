/** A custom element's value that is no text: a number, a boolean, an array, an object or null. */
export class CustomValue {
  readonly #value: unknown

  constructor(value: unknown) {
    this.#value = copyOf(value)
  }

  /** A copy, so that no two elements share an array that one of them may alter. */
  get value(): unknown {
    return copyOf(this.#value)
  }

  get text(): string {
    try {
      return JSON.stringify(this.#value, (_, part) => (part instanceof File ? [part.name, part.size] : part))
    } catch {
      return String(this.#value)
    }
  }
}

export function isCustom(element: Element): boolean {
  return element.localName.includes("-")
}

/** Goes by the definition, as an element in a template is not upgraded. Until there is one, it may hold a value. */
export function mayHoldValue(element: Element): boolean {
  const definition = customElements.get(element.localName)
  if (!definition || "value" in element || "value" in definition.prototype) return true
  return "formAssociated" in definition && definition.formAssociated === true
}

/** Whether the element's state is `checked`, beside a fixed `value`. Until it is defined, only its name can tell. */
export function hasTick(element: Element): boolean {
  const definition = customElements.get(element.localName)
  if (!definition) return /-(checkbox|switch|radio)$/.test(element.localName)

  // A stand-in for any `<input>` has `checked` whatever its type.
  const isOtherInput = /^(?!checkbox|radio|switch)./.test(element.getAttribute("type") ?? "")
  return !isOtherInput && ("checked" in element || "checked" in definition.prototype)
}

export function customStateOf(element: Element): string | CustomValue {
  const { value } = element as { value?: unknown }
  const hasNotStarted = value === undefined || (value === null && !element.isConnected)
  if (hasNotStarted) return element.getAttribute("value") ?? ""
  return typeof value === "string" ? value : new CustomValue(value)
}

export function setCustomState(element: Element, state: string | CustomValue): void {
  const [value, text] = typeof state === "string" ? [state, state] : [state.value, state.text]
  // A property that is set before the element's definition loads would hide the real one.
  if (!("value" in element)) return element.setAttribute("value", text)

  try {
    element.value = value
  } catch (error) {
    // An element may refuse a value until it has connected. It then starts from its attribute.
    if (element.isConnected) throw error
    element.setAttribute("value", text)
  }
}

/** Many elements read their `value` attribute whenever they enter the page, and when the form is reset. */
export function adoptCustomDefault(element: Element): void {
  const state = customStateOf(element)
  const written = element.getAttribute("value") ?? ""
  const text = typeof state === "string" ? state : state.text
  if (typeof state === "string" && "defaultValue" in element) element.defaultValue = state
  const isScalar = typeof state === "string" || typeof state.value === "number"
  // Only an attribute that holds JSON already shows that the element can read it.
  if (text === written || !(isScalar || /^[[{]/.test(written))) return

  element.setAttribute("value", text)
  // The element may have taken the attribute for its new value.
  if (customStateOf(element) !== state) setCustomState(element, state)
}

// An instance of a class would lose its methods.
function copyOf(value: unknown): unknown {
  if (!Array.isArray(value) && value?.constructor !== Object) return value
  try {
    return structuredClone(value)
  } catch {
    // It is a framework's proxy, or holds a function.
    return Array.isArray(value) ? [...value] : { ...value }
  }
}
