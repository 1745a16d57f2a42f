import type { Control } from "../control.js"

/** The help that one library's widget needs. A widget with a controller of its own often needs none. */
export interface Widget {
  /** What the person uses in place of the control. Nothing, unless this widget is running on it. */
  faceOf(control: Control): HTMLElement | null | undefined
  /** Has it show the control's state, options and `disabled`. Without this, its controller is restarted. */
  show?(control: Control): void
  /** For a widget with no `show`: its controller is about to be restarted, to show a new state. */
  willRestart?(control: Control): void
  /** The control of an item that is not in the page yet was given a value. It is called for any control. */
  didFill?(control: Control): void
  /** The widgets under these nodes may be about to start, or to start again. */
  willStart?(nodes: Node[]): void
  /** What the person reads, where the control holds an id. */
  textOf?(control: Control): string
  /** The id that a typed text stands for, if there is one. */
  valueOfText?(control: Control, text: string): string | undefined
  /** Takes what it has drawn out of a clone, so that it starts only once there. It is given every element. */
  clean?(clones: HTMLElement[]): void
  /** Calls back for each change under the root that fires neither `input` nor `change`, until the signal aborts. */
  watch?(root: HTMLElement, onChange: (target: Element) => void, signal: AbortSignal): void
  /** The form is about to be reset, and the widget must go back to the state that the control has now. */
  willReset?(control: Control): void
  /** Whether it knows the element by its id, which must then stay the same when the item gets another key. */
  holdsId?(element: Element): boolean
  /** Whether one of these widgets under the node would break if the node were moved with `moveBefore`. */
  mustLeaveToMove?(node: Node): boolean
  /** A morph may move these nodes, though it will leave the widgets in them as they are. */
  willMorph?(nodes: Node[]): void
  /** The page is about to be cached, but it stays. Returns what to call afterwards. */
  stayThroughCaching?(nodes: Node[]): () => void
  /** The text that the server gave the control, where the widget rewrites it as it starts. */
  sentText?(control: Control): string | undefined
  /** While this is on, someone else may put a clone of the element in the page. */
  keepClonesAsleep?(element: Element, isAsleep: boolean): void
  /** The type of input that the control's value would fit, where the widget has changed the type. */
  inputType?(control: Control): string | undefined
  /** Whether the value is HTML. */
  holdsMarkup?: boolean
  /** Whether it makes its input read-only, though the person can change the value. */
  makesReadOnly?: boolean
  /** Whether it can show an option that is added to its select. */
  takesNewOptions?: boolean
}

export function matching<Found extends HTMLElement = Control>(elements: HTMLElement[], selector: string): Found[] {
  return elements.filter((element) => element.matches(selector)) as Found[]
}

/** For `watch`, where the widget has a bubbling event of its own. */
export function watchEvent(type: string): NonNullable<Widget["watch"]> {
  return (root, onChange, signal) =>
    root.addEventListener(type, ({ target }) => onChange(target as Element), { signal })
}
