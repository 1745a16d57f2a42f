import type { List } from "../list/list.js"
import { LIVE_REGION_CLASS } from "../page/markers.js"
import { impose, isImposed } from "../page/overrides.js"
import { after, endOf, type Place } from "../page/place.js"
import { messageFor } from "./messages.js"

const TAKES_NO_SPAN = "table,thead,tbody,tfoot,tr,ul,ol,menu,dl,dl>div"
const OFF_SCREEN =
  "position:absolute;width:1px;height:1px;margin:-1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap"
const REPEAT_DELAY = 100

// Any other region is a leftover from Turbo's cache.
const regionsInUse = new WeakSet<Element>()

/** Presents the list to assistive technology: a named group, and one live region. */
export class Announcer {
  readonly #list: List
  #region: HTMLElement | undefined
  #timer: number | undefined

  constructor(list: List) {
    this.#list = list
  }

  update(): void {
    const { element, settings } = this.#list
    const hasOwnName = element.matches("[aria-label],[aria-labelledby]") && !isImposed(element, "aria-label")
    const hasNoRole = /^(div|span)$|-/.test(element.localName) || (element.localName === "section" && !hasOwnName)
    impose(element, "role", settings.a11y && hasNoRole && "group")
    const needsLabel = settings.a11y && !hasOwnName && element.matches("[role=group]")
    impose(element, "aria-label", needsLabel && messageFor(this.#list, "label"))
    if (settings.a11y) this.#placeRegion()
    else this.stop()
  }

  stop(): void {
    clearTimeout(this.#timer)
    // A morph may have turned our element into one of the server's.
    if (this.#region?.classList.contains(LIVE_REGION_CLASS)) this.#region.remove()
    this.#region = undefined
  }

  say(message: string): void {
    const region = this.#placeRegion()
    clearTimeout(this.#timer)
    // Screen readers pass over a text that did not change.
    const repeated = region.textContent === message
    region.textContent = repeated ? "" : message
    if (repeated) this.#timer = setTimeout(() => (region.textContent = message), REPEAT_DELAY)
  }

  #placeRegion(): HTMLElement {
    const { parent, next } = placeFor(this.#list.element)
    if (this.#region?.parentNode === parent && this.#region.classList.contains(LIVE_REGION_CLASS)) return this.#region
    const region = document.createElement("span")
    region.className = LIVE_REGION_CLASS
    region.setAttribute("aria-live", "polite")
    region.setAttribute("aria-atomic", "true")
    region.style.cssText = OFF_SCREEN
    regionsInUse.add(region)
    this.#list.quietly(() => {
      parent.insertBefore(region, next)
      this.stop()
      for (const other of parent.querySelectorAll(`:scope>.${LIVE_REGION_CLASS}`))
        if (!regionsInUse.has(other)) other.remove()
    })
    return (this.#region = region)
  }
}

function placeFor(list: Element): Place {
  if (!list.matches(TAKES_NO_SPAN)) return endOf(list)
  let outermost = list
  while (outermost.parentElement?.matches(TAKES_NO_SPAN)) outermost = outermost.parentElement
  return after(outermost)
}
