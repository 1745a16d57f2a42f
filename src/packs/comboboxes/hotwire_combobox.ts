import { COMBOBOX_TARGET as TARGET, PREFIX } from "../../dom/markers.js"
import { attributeIs, findIn } from "../../dom/tree.js"
import type { Control } from "../../fields/control.js"
import { watchEvent, type Widget } from "../../fields/widgets/widget.js"

const FIELD = `[${TARGET}=hiddenField]`
const OPTION = "[role=option][data-value]"
const OPTION_TEXT = "data-autocompletable-as"
/** The text that it shows each time it connects. */
const FIRST_TEXT = "data-hw-combobox-prefilled-display-value"
const OPTIONS_SOURCE = "data-hw-combobox-async-src-value"
const CHIPS_SOURCE = "data-hw-combobox-selection-chip-src-value"
/** The texts that it has shown, by value. One that fetches its options may have no other trace of them. */
const SEEN_TEXTS = `${PREFIX}texts`

/** hotwire_combobox with one value. The server prints that value's text, and the widget never looks it up. */
export const hotwireCombobox: Widget = {
  faceOf: (control) => Combobox.single(control)?.input,
  show: (control) => Combobox.single(control)?.showValue(),
  didFill: (control) => Combobox.single(control)?.showValue(),
  textOf: (control) => Combobox.single(control)!.text,
  valueOfText: (control, text) => Combobox.single(control)!.valueOfText(text),
  watch: watchEvent("hw-combobox:selection"),

  willStart(nodes) {
    for (const field of findIn<Control>(nodes, FIELD)) Combobox.single(field)?.keepText()
  },
}

/** hotwire_combobox with several values. It asks the server for their chips as it starts, unless it has done so before. */
export const hotwireChips: Widget = {
  faceOf: (control) => Combobox.multiple(control)?.input,
  willRestart: (control) => Combobox.multiple(control)?.dropChips(),
  valueOfText: () => undefined,
}

class Combobox {
  readonly #field: Control
  readonly #element: Element

  static single(control: Control): Combobox | undefined {
    return Combobox.#around(control, `:not([${CHIPS_SOURCE}])`)
  }

  static multiple(control: Control): Combobox | undefined {
    return Combobox.#around(control, `[${CHIPS_SOURCE}]`)
  }

  static #around(control: Control, kind: string): Combobox | undefined {
    const element = control.getAttribute(TARGET) === "hiddenField" && control.closest("[data-async-id]")
    return element && element.matches(kind) ? new Combobox(control, element) : undefined
  }

  constructor(field: Control, element: Element) {
    this.#field = field
    this.#element = element
  }

  get input(): HTMLInputElement {
    return this.#element.querySelector(`[${TARGET}=combobox]`)!
  }

  /** Like the gem, it shows the value itself where it knows no text. */
  get text(): string {
    const { value } = this.#field
    if (value === "") return ""
    const ownText = this.#optionFor(value)?.getAttribute(OPTION_TEXT) ?? this.#seenTexts.get(value)
    return ownText ?? this.#textInAnother() ?? value
  }

  valueOfText(typed: string): string | undefined {
    const wanted = typed.trim().toLowerCase()
    if (wanted === "") return ""
    const byText = this.#options.find((option) => option.getAttribute(OPTION_TEXT)?.toLowerCase() === wanted)
    return (byText ?? this.#optionFor(typed.trim()))?.dataset.value
  }

  showValue(): void {
    const { input, text } = this
    const chosen = this.#optionFor(this.#field.value)
    const selectedClass = this.#element.getAttribute("data-hw-combobox-selected-class")
    this.#element.setAttribute(FIRST_TEXT, text)
    input.value = input.defaultValue = text
    input.toggleAttribute("data-queried", text !== "")
    for (const option of this.#options) {
      // On closing, it takes the selected option for the person's choice.
      option.setAttribute("aria-selected", String(option === chosen))
      if (selectedClass) option.classList.toggle(selectedClass, option === chosen)
      option.hidden = false
    }
  }

  /** Has it show the present text when it connects again, and remembers that text for a reset or an undo. */
  keepText(): void {
    const { value } = this.#field
    // The input is blank until the widget has connected.
    const text = value && (this.input.value || this.#element.getAttribute(FIRST_TEXT))
    this.#element.setAttribute(FIRST_TEXT, text ?? "")
    if (!text || !this.#element.hasAttribute(OPTIONS_SOURCE)) return
    this.#element.setAttribute(SEEN_TEXTS, JSON.stringify([...this.#seenTexts.set(value, text)]))
  }

  dropChips(): void {
    for (const chip of this.#element.querySelectorAll("[data-hw-combobox-chip]")) chip.remove()
    this.#element.removeAttribute("data-multi-preselected")
    for (const option of this.#options) {
      option.removeAttribute("data-multiselected")
      option.hidden = false
    }
  }

  get #options(): HTMLElement[] {
    return findIn([this.#element], OPTION)
  }

  get #seenTexts(): Map<string, string> {
    return new Map(JSON.parse(this.#element.getAttribute(SEEN_TEXTS) ?? "[]"))
  }

  #optionFor(value: string): HTMLElement | undefined {
    return this.#options.find(({ dataset }) => dataset.value === value)
  }

  // A copied value comes from a combobox that fetches the same options.
  #textInAnother(): string | undefined {
    const source = attributeIs(OPTIONS_SOURCE, this.#element.getAttribute(OPTIONS_SOURCE) ?? "")
    const fields = document.querySelectorAll<Control>(`${source} ${FIELD}${attributeIs("value", this.#field.value)}`)
    const other = [...fields].find((field) => field !== this.#field)
    return (other && Combobox.single(other)?.input.value) || undefined
  }
}
