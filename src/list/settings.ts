import type { NestedFormOptions } from "../options.js"
import { isSelector } from "../page/tree.js"
import { defaultsFor } from "./identifiers.js"
import { isRecord, parseJSON } from "./json.js"

type Name = keyof NestedFormOptions

/** How to read a value (undefined for a malformed one), and what to tell the author of a malformed one. */
type Reader = [read: (text: string) => unknown, expected: string]

export const DEFAULTS: NestedFormOptions = {
  min: 0,
  max: Infinity,
  limitBehavior: "disable",
  wrapperClass: "nested-fields",
  wrapperSelector: "",
  sortable: false,
  sortHandle: "",
  positionField: "position",
  positionStart: 1,
  animation: "",
  animationDuration: 300,
  a11y: true,
  focus: "",
  messages: {},
  destroyField: "_destroy",
  items: [],
  initial: 0,
  namePattern: "",
  reindex: false,
  startIndex: 0,
  indexStep: 1,
  countFrom: 1,
  countBy: 1,
}

const text = (shape: RegExp, expected: string): Reader => [(text) => (shape.test(text) ? text : undefined), expected]
const number = (shape: RegExp, expected: string): Reader => [(text) => (shape.test(text) ? +text : undefined), expected]

const count = number(/^\d+(\.0)?$/, "a whole number from 0")
const integer = number(/^-?\d+(\.0)?$/, "a whole number")
const boolean: Reader = [
  (text) => (/^(true|1|false|0|)$/i.test(text) ? !/^[f0]/i.test(text) : undefined),
  "true or false",
]
const selector: Reader = [(text) => (isSelector(text) ? text : undefined), "a CSS selector"]
const shortName = text(/^[^\s[]\S*$/, "a field's short name")

// `items` is not here: it is read only when it is rendered.
const READERS: Record<Exclude<Name, "items">, Reader> = {
  min: count,
  max: number(/^(\d+(\.0)?|Infinity)$/, count[1]),
  limitBehavior: text(/^(disable|hide|error)$/, "disable, hide or error"),
  wrapperClass: text(/^[^.#]/, "a class name with no dot"),
  wrapperSelector: selector,
  sortable: boolean,
  sortHandle: selector,
  positionField: shortName,
  positionStart: integer,
  animation: [(text) => (text === "none" ? "" : /^(fade|slide)$/.exec(text)?.[0]), "fade or slide"],
  animationDuration: number(/^\d+(\.\d+)?$/, "a number of milliseconds"),
  a11y: boolean,
  focus: selector,
  messages: [readMessages, "a JSON object of texts"],
  destroyField: shortName,
  initial: count,
  namePattern: text(/\{index\}.*\{name\}|\{name\}.*\{index\}/, "a pattern with {index} and {name}"),
  reindex: boolean,
  startIndex: count,
  indexStep: number(/^[1-9]\d*$/, "a whole number from 1"),
  countFrom: integer,
  countBy: integer,
}

export const SETTING_NAMES = Object.keys(READERS) as Exclude<Name, "items">[]

export interface Settings extends NestedFormOptions {
  /** The selector of an item, from either wrapper value. */
  wrapper: string
  /** What the markup or a subclass says outright. It outranks what a backend would choose. */
  given: Partial<NestedFormOptions>
  problems: string[]
}

export function valueAttribute(identifier: string, name: Name): string {
  return `data-${identifier}-${name.replace(/[A-Z]/g, "-$&").toLowerCase()}-value`
}

/** Reads the attributes itself: Stimulus throws on broken JSON, and knows no list before it is in the page. */
export function readSettings(element: Element, identifier: string): Settings {
  const given = { ...defaultsFor(identifier) }
  const problems: string[] = []
  for (const name of SETTING_NAMES) {
    const attribute = valueAttribute(identifier, name)
    const written = element.getAttribute(attribute)?.trim()
    if (written === undefined || (written === "" && READERS[name] !== boolean)) continue
    const [read, expected] = READERS[name]
    const value = read(written)
    if (value === undefined) problems.push(`${attribute}="${written}" is ignored. Use ${expected}.`)
    else Object.assign(given, { [name]: value })
  }

  const options = { ...DEFAULTS, ...given }
  if (options.min > options.max) {
    const [min, max] = (["min", "max"] as const).map((name) => `${valueAttribute(identifier, name)}="${options[name]}"`)
    problems.push(`${min} is ignored, as it is above ${max}. Lower min or raise max.`)
    options.min = 0
  }
  const wrapper =
    options.wrapperSelector || options.wrapperClass.replace(/\s*(\S+)/g, (_, name: string) => `.${CSS.escape(name)}`)
  return { ...options, wrapper, given, problems }
}

function readMessages(json: string): unknown {
  const messages = parseJSON(json)
  return isRecord(messages) && Object.values(messages).every((text) => typeof text === "string") ? messages : undefined
}
