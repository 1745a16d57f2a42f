/** Starts every attribute of ours, under any identifier. A feature names its own markers with it. */
export const PREFIX = "data-nested-form-"

// Written by users.
export const TEMPLATE = `${PREFIX}template`
export const FIELD = `${PREFIX}field`
export const HTML = `${PREFIX}html`
export const NUMBER = `${PREFIX}number`
export const TEXT = `${PREFIX}text`
export const COPY = `${PREFIX}copy`
export const BORROW = `${PREFIX}borrow`
export const ATTR = `${PREFIX}attr-`

/** The Rails helper puts this on the container, to say which new records the model drops. */
export const REJECTS = `${PREFIX}rejects`

/** On the parts of a hotwire_combobox. */
export const COMBOBOX_TARGET = "data-hw-combobox-target"

// Written by us. This state lives in the page so that Turbo's cache keeps it and a morph clears it.
/** On an item that the server did not render. */
export const NEW = `${PREFIX}new`
/** On an item that the person added or removed before the page last loaded, and that is not saved that way yet. */
export const UNSAVED = `${PREFIX}unsaved`
/** On the elements of a removed item that are still in the page: "flagged", "leaving" or "returning". */
export const REMOVED = `${PREFIX}removed`
/** On a list whose positions follow the screen. */
export const ORDERED = `${PREFIX}ordered`
/** On a list or its data target, once `items` and `initial` are rendered. New HTML from the server replaces it. */
export const RENDERED = `${PREFIX}rendered`
/** On a flag that we set: the value that it had. */
export const UNSET_VALUE = `${PREFIX}unset`
/** On a flag that the server did not print. */
export const MADE = `${PREFIX}made`
/** Followed by an attribute's name: we set that attribute, so we may take it back. */
export const OVERRIDDEN = `${PREFIX}set-`
/** On an element that we hid: its former inline display. */
export const DISPLAY = `${PREFIX}display`

/** On the item that the pointer holds. */
export const DRAGGING_CLASS = "nested-form-dragging"

export const LEAVING_SELECTOR = `[${REMOVED}=leaving]`
/** Matches an ordinary element that is marked as a template. */
export const HIDDEN_TEMPLATE = `[${TEMPLATE}]:not(template)`
