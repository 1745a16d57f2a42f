const PREFIX = "data-nested-form-"

// Written by users. They are the same under every identifier.
export const TEMPLATE = `${PREFIX}template`
export const NUMBER = `${PREFIX}number`
export const FIELD = `${PREFIX}field`
export const HTML = `${PREFIX}html`
export const ATTR = `${PREFIX}attr-`
export const FROZEN = `${PREFIX}frozen`

// Written by us. This state lives in the page so that Turbo's cache keeps it and a morph clears it.
/** On an item that the server did not render. */
export const NEW = `${PREFIX}new`
/** On the elements of a removed item that are still in the page: "flagged" or "leaving". */
export const REMOVED = `${PREFIX}removed`
/** On a list, or its data target, once `items` and `initial` are rendered. */
export const RENDERED = `${PREFIX}rendered`
/** On a list whose positions follow the screen. */
export const ORDERED = `${PREFIX}ordered`
/** On a template that was made from the list's first item. */
export const DERIVED = `${PREFIX}derived`
/** On an item: the data it was made with, for attribute patterns. */
export const MADE_WITH = `${PREFIX}made-with`
/** Followed by an attribute's name: we set that attribute, so we may take it back. */
export const IMPOSED = `${PREFIX}set-`
/** On an element that we hid: its former inline display. */
export const DISPLAY = `${PREFIX}display`

export const LEAVING_SELECTOR = `[${REMOVED}=leaving]`
export const LIVE_REGION_CLASS = "nested-form-live-region"

export const ENTER_CLASS = "nested-form-enter"
export const ENTER_ACTIVE_CLASS = "nested-form-enter-active"
export const EXIT_CLASS = "nested-form-exit-active"
export const DRAGGING_CLASS = "nested-form-dragging"
export const GHOST_CLASS = "nested-form-drag-ghost"
export const MOTION_CLASSES = [ENTER_CLASS, ENTER_ACTIVE_CLASS, EXIT_CLASS, DRAGGING_CLASS, GHOST_CLASS]
export const IN_MOTION_SELECTOR = `.${MOTION_CLASSES.join(",.")}`
