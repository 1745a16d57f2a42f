/** Fires before Turbo copies the page for its cache. The page may stay, so a listener must tear nothing down. */
export const BEFORE_CACHE = "turbo:before-cache"
