import type { Listener } from "./events.js"

/** Fires on an element that is about to be morphed, or with no `newElement`, removed. Canceling it spares the element. */
export const BEFORE_MORPH = "turbo:before-morph-element"
const BEFORE_ATTRIBUTE = "turbo:before-morph-attribute"

/** A morph leaves such an element alone, but a stream that holds it first swaps it for a clone. */
export const PERMANENT = "[id][data-turbo-permanent]"

export type BeforeMorphEvent = CustomEvent<{ newElement?: Element }>

interface TurboWindow {
  Turbo?: { morphElements?(current: Element, sent: Node): void }
}

/** Has Turbo morph elements for us. All lists share one, so that none takes such a morph for the server's. */
export class Morpher {
  isRunning = false

  /** The guide is asked about each element, and answers whether Turbo may go on with it. No attribute is touched. */
  morphNodes(current: Element, sent: Element, guide: (element: Element, sent: Element | undefined) => boolean): void {
    const listening = new AbortController()
    const ask = (event: Event): void => {
      const { target, detail, defaultPrevented } = event as BeforeMorphEvent
      if (!defaultPrevented && !guide(target as Element, detail.newElement)) event.preventDefault()
    }
    // On the window, so that the app's own listeners have had their say.
    addEventListener(BEFORE_MORPH, ask, { signal: listening.signal })
    addEventListener(BEFORE_ATTRIBUTE, (event) => event.preventDefault(), { signal: listening.signal, capture: true })
    this.isRunning = true
    try {
      morph(current, sent)
    } finally {
      this.isRunning = false
      listening.abort()
    }
  }
}

/** An ordinary morph. Turbo offers it from 8.0.14, and with an older one the element stays as it is. */
export function morph(current: Element, sent: Element): void {
  const { Turbo } = window as TurboWindow
  Turbo?.morphElements?.(current, sent)
}

/** Calls back with each element under the root that is about to be morphed, or with nothing sent for it, removed. */
export function beforeMorphIn(
  listener: Listener,
  root: Node,
  prepare: (element: Element, sent?: Element) => void,
): void {
  listener.listen(root, BEFORE_MORPH, ({ target, detail }: BeforeMorphEvent) =>
    prepare(target as Element, detail.newElement),
  )
}
