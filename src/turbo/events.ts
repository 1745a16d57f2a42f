/** Fires before Turbo copies the page for its cache. The page may stay, so a listener must tear nothing down. */
export const BEFORE_CACHE = "turbo:before-cache"

/** Fires before Turbo puts another page, or a new version of this one, on screen. */
export const BEFORE_RENDER = "turbo:before-render"

/** Bubbles from each element that a page, frame or stream morph has kept. */
const MORPH_EVENT = "turbo:morph-element"

/** Listens until the list stops. */
export type Listen = <Heard extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Heard) => void,
  capture?: boolean,
) => void

/** A list, or anything else that listens as one does. */
export interface Listener {
  listen: Listen
}

/** Calls back before Turbo copies the page. With `isEarly`, that is before widgets and the app hear of it. */
export function beforeCaching(listener: Listener, prepare: () => void, { isEarly = false } = {}): void {
  listener.listen(window, BEFORE_CACHE, prepare, isEarly)
}

export function beforeRendering(listener: Listener, prepare: () => void): void {
  listener.listen(document, BEFORE_RENDER, prepare)
}

/** Calls back with each element under the root that a morph has kept. */
export function afterMorphIn(listener: Listener, root: Node, note: (element: HTMLElement) => void): void {
  listener.listen(root, MORPH_EVENT, ({ target }) => note(target as HTMLElement))
}
