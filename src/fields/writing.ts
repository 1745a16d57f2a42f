import { adoptAsDefault, type Control, isHidden, isSelect, setState, stateOf } from "./control.js"
import { CustomValue, isCustom } from "./custom.js"
import { isValidDate, timestampOf, wallClock } from "./dates.js"
import type { Field } from "./field.js"
import { choicesOf, isLoneCheckbox, isMultiple } from "./reading.js"

const YES = /^(true|t|1|yes|y|on)$/i
const NO = /^(false|f|0|no|n|off)$/i

/** Writes a datum as servers really send it. Returns whether the field could hold all of it. */
export function writeValue(field: Field, value: unknown): boolean {
  if (writeCustom(field, value)) return true
  const entries = [value ?? []]
    .flat()
    .map((entry) => (isValidDate(entry) ? timestampOf(entry, field.holders[0]!.type ?? "") : entry))
  if (!entries.every(isExactScalar)) return false
  const texts = entries.map(String)
  // A boolean says whether the box is ticked, even if the box's own value is "false".
  const isTick = isLoneCheckbox(field) && typeof value === "boolean"
  const held = isTick ? tick(field.holders[0]!, value ? "yes" : "") : writeTexts(field, texts)
  for (const view of field.views) if (!field.holders.includes(view)) setState(view, texts.join(", "))
  mirrorEditor(field)
  field.controls.forEach(adoptAsDefault)
  return held
}

/** Brings the hidden input that posts an editable element up to date. */
export function mirrorEditor({ editor, controls }: Field): void {
  if (editor) for (const control of controls) setState(control, stateOf(editor))
}

/** Gives a custom element the datum in the shape of its own value. Returns false when text will do. */
function writeCustom({ holders: [element, second], controls }: Field, datum: unknown): boolean {
  if (!element || second || !isCustom(element) || !controls.includes(element)) return false
  const own: unknown = element.value
  const isStructure = typeof datum === "object" && datum !== null
  if (!isStructure && (typeof own === "string" || !("value" in element))) return false
  const isNumeral = typeof own === "number" && typeof datum === "string" && datum.trim() !== "" && !isNaN(+datum)
  const value =
    Array.isArray(own) && !isStructure ? (datum === null || datum === "" ? [] : [datum]) : isNumeral ? +datum : datum
  setState(element, typeof value === "string" ? value : new CustomValue(value))
  adoptAsDefault(element)
  return true
}

// JSON.parse has already rounded a whole number this large, and a rounded id is another record's.
function isExactScalar(entry: unknown): boolean {
  if (typeof entry === "number") return Math.abs(entry) <= Number.MAX_SAFE_INTEGER
  return typeof entry === "string" || typeof entry === "boolean"
}

function writeTexts(field: Field, texts: string[]): boolean {
  const { holders } = field
  const choices = choicesOf(field)
  const takesMany = isMultiple(field)
  const first = holders[0]!
  if (field.controls.length === 0 && !field.editor) texts = [texts.join(", ")]
  // A form posts a hidden twin's value beside the chosen one.
  if (choices && !takesMany && texts.length === 2) {
    texts = texts.filter((text) => !field.controls.some((control) => isHidden(control) && control.value === text))
  }
  if (!takesMany && texts.length > 1) return false
  if (isLoneCheckbox(field)) return tick(first, texts[0]?.trim() ?? "")
  if (first.type === "file") return texts.join("") === ""
  if (!choices) {
    const held = holders.map((holder, index) => type(holder, texts[takesMany ? index : 0] ?? ""))
    return texts.length <= holders.length && held.every(Boolean)
  }

  const wanted = takesMany ? splitAtCommas(choices, texts) : [texts[0] ?? ""]
  const chosen = wanted.map((text) => findChoice(choices, text))
  const held = chosen.every((choice, index) => choice || wanted[index] === "")
  if (!held && !chosen.some((choice) => choice?.value)) return false
  if (isSelect(first)) setState(first, chosen.filter(Boolean) as HTMLOptionElement[])
  else for (const holder of holders) setState(holder, chosen.includes(holder))
  return held
}

/** "1,3" is two choices, unless it is one's own value. */
function splitAtCommas(choices: { value: string }[], texts: string[]): string[] {
  if (texts.length !== 1 || findChoice(choices, texts[0]!)) return texts
  const parts = texts[0]!.split(",").map((part) => part.trim())
  return parts.every((part) => part === "" || findChoice(choices, part)) ? parts.filter(Boolean) : texts
}

function tick(checkbox: Control, text: string): boolean {
  const ticked = (text !== "" && text === checkbox.value) || YES.test(text)
  if (!ticked && text !== "" && !NO.test(text)) return false
  setState(checkbox, ticked)
  return true
}

function findChoice<Choice extends { value: string }>(choices: Choice[], text: string): Choice | undefined {
  const exact = choices.find(({ value }) => value === text)
  if (exact) return exact
  const spellings = choices.filter(({ value }) => meansTheSame(value, text.trim()))
  return spellings.length === 1 ? spellings[0] : undefined
}

function meansTheSame(one: string, other: string): boolean {
  if (one === "" || other === "") return one === other
  if (one === other || Number(one) === Number(other)) return true
  // "1" and "y" may be a size and an axis, so one side has to say true or false outright.
  const isBoolean = [one, other].some((text) => /^(true|false)$/i.test(text))
  return isBoolean && [YES, NO].some((spelling) => spelling.test(one) && spelling.test(other))
}

function type(control: Control, text: string): boolean {
  const earlier = stateOf(control)
  const kind = control.type
  if (!/^(date|time|month|week|number|range|color)/.test(kind)) {
    setState(control, text)
    // A one-line input drops line breaks.
    return !text.includes("\n") || String(stateOf(control)).includes("\n")
  }

  text = text.trim()
  setState(control, text)
  if (control.value === "") setState(control, wallClock(kind, text))
  const adjusted = /^(range|color)/.test(kind) && !meansTheSame(control.value, text.toLowerCase())
  const held = text === "" || (control.value !== "" && !adjusted)
  if (!held) setState(control, earlier)
  return held
}
