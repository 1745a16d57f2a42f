import { BEFORE_CACHE, type Listen } from "./events.js"

/**
 * A script's visit to the page's own address is a refresh, but Turbo first prepares the page for its cache. Calls back as
 * that begins, and calls the result once every other listener has heard of it.
 */
export function aroundCachingBeforeRefresh(listen: Listen, begin: () => () => void): void {
  let isRefreshing = false
  let end: (() => void) | undefined
  listen(window, "turbo:visit", ({ detail: { url, action } }: CustomEvent<{ url: string; action: string }>) => {
    isRefreshing = action === "replace" && new URL(url, location.href).pathname === location.pathname
  })
  listen(window, BEFORE_CACHE, () => (end = isRefreshing ? begin() : undefined), true)
  listen(window, BEFORE_CACHE, () => end?.())
}
