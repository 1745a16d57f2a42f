/** Fires before Turbo copies the page for its cache. The page may stay, so a listener must tear nothing down. */
export const BEFORE_CACHE = "turbo:before-cache"

/** Fires before Turbo puts another page, or a new version of this one, on screen. */
export const BEFORE_RENDER = "turbo:before-render"

/** Bubbles from each element that a page, frame or stream morph has kept. */
export const MORPH_EVENT = "turbo:morph-element"

/** Listens until the list stops. */
export type Listen = <Heard extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Heard) => void,
  capture?: boolean,
) => void
