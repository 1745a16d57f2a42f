import { HTML } from "../../dom/markers.js"
import { type Control, type ControlState, isSelect, stateOf } from "../../fields/control.js"
import { CustomValue } from "../../fields/custom.js"
import { wallClock } from "../../fields/dates.js"
import type { Field } from "../../fields/field.js"
import { choicesOf, isLoneCheckbox, isMultiple } from "../../fields/reading.js"
import { dateReader, readDateAndTime, readTime } from "../../fields/typed_dates.js"
import { languageOf, numberReader } from "../../fields/typed_text.js"
import type { Item } from "../../list/item.js"
import { isFilled } from "./cells.js"
import { type Enhanced, faceOf } from "./faces.js"
import { labelsOf } from "./labels.js"

const YES = /^(true|t|yes|y|on|x|1|✓|✔)$/
const NO = /^(false|f|no|n|off|-|0|)$/
const LONGEST_TYPED_VALUE = 100

export type Write = [Control, ControlState]
/** The states that make a field show a cell, or undefined if the cell does not fit. */
export type CellReader = (cell: string, field: Field, item: Item) => Write[] | undefined

type Choice = Control | HTMLOptionElement
type TextReader = (text: string) => string | undefined

/** One reader serves a whole column. The model is its field in an item that is in the page. */
export function cellReader(model: Field): CellReader {
  const read = stateReader(model.holders[0]!)
  return (cell, field, item) => {
    const control = field.holders[0]!
    if (field.isShared || isLoneCheckbox(field)) return tick(control, plain(cell))
    const choices = choicesOf(field)
    if (choices) return choose(field, choices, cell, item)
    const state = read(isFilled(cell) ? cell : "")
    // The browser holds only typing to `maxlength`.
    const isTooLong = typeof state === "string" && control.maxLength >= 0 && state.length > control.maxLength
    return state === undefined || isTooLong ? undefined : [[control, state]]
  }
}

export function takesLines(element: Element): boolean {
  return element.localName === "textarea" || (element as HTMLElement).isContentEditable
}

function stateReader(model: Control): (cell: string) => ControlState | undefined {
  const [face, state] = [faceOf(model), stateOf(model)]
  if (state instanceof CustomValue) {
    const read = numberReader(languageOf(model))
    return (cell) => {
      const number = typeof state.value === "number" && cell.length <= LONGEST_TYPED_VALUE ? read(cell) : undefined
      return number === undefined ? undefined : new CustomValue(number)
    }
  }
  if (model.hasAttribute(HTML) || face.localName === "trix-editor") return asMarkup
  const read = typedReader(model)
  if (read) return (cell) => cell && (cell.length > LONGEST_TYPED_VALUE ? undefined : read(cell.trim()))
  // A one-line input would run the lines together.
  return model.localName === "input" ? (cell) => cell.replaceAll("\n", " ") : (cell) => cell
}

function typedReader(model: Enhanced): TextReader | undefined {
  const type = model._flatpickr?.config.dateFormat === "Y-m-d" ? "date" : model.type
  const language = languageOf(model)
  switch (type) {
    case "number":
    case "range": {
      const read = numberReader(language)
      return (text) => {
        const number = read(text)
        // A longer number has been rounded.
        if (number === undefined || Math.abs(number) > Number.MAX_SAFE_INTEGER) return
        return type === "range" ? heldBy(model, String(number)) : String(number)
      }
    }
    case "date":
    case "datetime-local": {
      const read = dateReader(language)
      return (text) => {
        const moment = readDateAndTime(wallClock("datetime-local", text) || text, read)
        return type === "date" ? moment?.slice(0, 10) : moment
      }
    }
    case "time":
      return readTime
    case "month":
    case "week":
    case "color":
      return (text) => heldBy(model, type === "color" ? text.toLowerCase() : text)
  }
}

/** These inputs put another value in the place of one that they cannot hold, so a copy is tried. */
function heldBy(model: Control, text: string): string | undefined {
  return Object.assign(model.cloneNode() as Control, { value: text }).value === text ? text : undefined
}

function asMarkup(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("\n", "<br>")
}

function tick(control: Control, text: string): Write[] | undefined {
  if (YES.test(text)) return [[control, true]]
  if (NO.test(text)) return [[control, false]]
  if (text === plain(control.value)) return [[control, true]]
}

function choose(field: Field, choices: Choice[], cell: string, item: Item): Write[] | undefined {
  const { holders } = field
  const open = choices.filter((choice) => !choice.matches(":disabled") || (choice as HTMLOptionElement).selected)
  const whole = findChoice(open, cell, item)
  const parts = isMultiple(field) ? cell.split(/[,;\n]/).filter(isFilled) : undefined
  // Where nothing stands for blank, a blank cell asks for nothing.
  if (!whole && !parts) return isFilled(cell) ? undefined : []
  const chosen = whole ? [whole] : [...new Set(parts!.map((part) => findChoice(open, part, item)))]
  if (chosen.includes(undefined)) return
  if (isSelect(holders[0]!)) return [[holders[0], chosen as HTMLOptionElement[]]]
  return holders.map((holder) => [holder, chosen.includes(holder)])
}

/** A label goes before a value, as it is what people see. Of two that differ only in case, neither is guessed. */
function findChoice(choices: Choice[], cell: string, item: Item): Choice | undefined {
  const wanted = plain(cell)
  if (!wanted) return choices.find(({ value }) => value === "")
  const labels = (choice: Choice): string[] => ("selected" in choice ? [choice.label] : labelsOf(choice, item))
  for (const textsOf of [labels, ({ value }: Choice) => [value]]) {
    const alike = choices.filter((choice) => textsOf(choice).some((text) => plain(text) === wanted))
    const isExact = (choice: Choice): boolean => textsOf(choice).some((text) => text.trim() === cell.trim())
    const best = alike.length > 1 ? alike.filter(isExact) : alike
    if (new Set(best.map(({ value }) => value)).size === 1) return best[0]
  }
}

function plain(text: string): string {
  return text.replace(/\s+/g, " ").trim().toLowerCase()
}
