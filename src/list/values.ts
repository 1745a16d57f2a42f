import { isSelector } from "../dom/tree.js"

/** One of the controller's values. The feature that it belongs to defines it. */
export interface Value<Type = unknown, Name extends string = string> {
  name: Name
  fallback: Type
  /** Undefined for malformed text. A value with no parser is read by its feature, when that needs it. */
  parse?(text: string): Type | undefined
  /** What to tell the author of malformed text. */
  expected?: string
  /** Whether it decides what the items are or how they are named, so that all must be read again when it changes. */
  reshapes?: boolean
}

/** Makes the definition of a value from its name and its default. */
export type ValueKind<Type> = <Name extends string>(name: Name, fallback: Type) => Value<Type, Name>

export function valueKind<Type>(expected: string, parse: (text: string) => Type | undefined): ValueKind<Type> {
  return (name, fallback) => ({ name, fallback, parse, expected })
}

export function textKind<Type extends string = string>(expected: string, shape: RegExp): ValueKind<Type> {
  return valueKind(expected, (text) => (shape.test(text) ? (text as Type) : undefined))
}

export function numberKind(expected: string, shape: RegExp): ValueKind<number> {
  return valueKind(expected, (text) => (shape.test(text) ? Number(text) : undefined))
}

export function reshaping<Definition extends Value>(value: Definition): Definition {
  return { ...value, reshapes: true }
}

export const count = numberKind("a whole number from 0", /^\d+(\.0)?$/)
export const integer = numberKind("a whole number", /^-?\d+(\.0)?$/)
export const shortName = textKind("the last part of a field's name, such as position", /^[^\s[]\S*$/)
export const selector = valueKind("a CSS selector", (text) => (isSelector(text) ? text : undefined))
export const boolean = valueKind<boolean>("true or false", (text) =>
  /^(true|1|false|0|)$/i.test(text) ? !/^[f0]/i.test(text) : undefined,
)

const className = textKind("a class name with no dot", /^[^.#]/)

export const WRAPPER_CLASS = reshaping(className("wrapperClass", "nested-fields"))
export const WRAPPER_SELECTOR = reshaping(selector("wrapperSelector", ""))
export const DESTROY_FIELD = reshaping(shortName("destroyField", "_destroy"))
export const ID_FIELD = reshaping(shortName("idField", "id"))
/** Only the `ordering` pack offers this value. Other packs must still know the field, to leave it alone. */
export const POSITION_FIELD = shortName("positionField", "position")
/** The same holds for this value of the `tokens` pack. */
export const TOKEN_FIELD = shortName("tokenField", "")

/** The values that the list itself reads. */
export const LIST_VALUES = [WRAPPER_CLASS, WRAPPER_SELECTOR, DESTROY_FIELD, ID_FIELD]
