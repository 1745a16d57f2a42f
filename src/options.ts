export type MessageName =
  | "label"
  | "added"
  | "removed"
  | "duplicated"
  | "moved"
  | "handle"
  | "restored"
  | "sorted"
  | "copied"
  | "limitReached"
  | "minimumReached"
  | "removeFailed"

/** One item's values by short name. A nested list's items are an array under its association's name. */
export type ItemData = Record<string, unknown>

export interface AddItemOptions {
  data?: ItemData
  /** The place among the live items. Without it, the item goes where the add control would put it. */
  index?: number
  /** Picks the template. Without it, the list's first is used. */
  placeholder?: string
}

/** The controller's values. */
export interface NestedFormOptions {
  min: number
  max: number
  limitBehavior: "disable" | "hide" | "error"
  wrapperClass: string
  wrapperSelector: string
  sortable: boolean
  sortHandle: string
  positionField: string
  positionStart: number
  animation: "" | "fade" | "slide"
  animationDuration: number
  a11y: boolean
  focus: string
  messages: Partial<Record<MessageName, string>>
  destroyField: string
  items: ItemData[]
  initial: number
  namePattern: string
  reindex: boolean
  startIndex: number
  indexStep: number
  countFrom: number
  countBy: number
}

/** The options as Stimulus offers them: `minValue`, `hasMinValue` and so on. */
export type ValueProperties = { [Name in keyof NestedFormOptions as `${Name}Value`]: NestedFormOptions[Name] } & {
  readonly [Name in keyof NestedFormOptions as `has${Capitalize<Name>}Value`]: boolean
}
