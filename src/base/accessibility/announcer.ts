import { PREFIX } from "../../dom/markers.js"
import { isOverridden, overrideAttribute } from "../../dom/overrides.js"
import { after, endOf, type Place } from "../../dom/place.js"
import type { Change } from "../../list/change.js"
import { Feature, message, type Message } from "../../list/features/feature.js"
import { boolean } from "../../list/values.js"
import { captionOf, textBesideButtons } from "./caption.js"
import { MESSAGES, messageText, type Tokens } from "./messages.js"

export const A11Y = boolean("a11y", true)

const LABEL = message("label", "Nested form fields")
/** The Rails helper puts the translation of that text on the outermost list. */
const DEFAULT_LABEL = `${PREFIX}default-label`
const REGION_CLASS = "nested-form-live-region"
const TAKES_NO_SPAN = "table,thead,tbody,tfoot,tr,ul,ol,menu,dl,dl>div"
const OFF_SCREEN =
  "position:absolute;width:1px;height:1px;margin:-1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap"
const NO_BREAK_SPACE = "\u00a0"

/** Any other region is a leftover from Turbo's cache. */
class RegionsInUse extends WeakSet<Element> {}

/** Presents the list to assistive technology: a named group, and one live region. */
export class Announcer extends Feature {
  static values = [A11Y, MESSAGES]
  static messages = [LABEL]

  static cleanClone(elements: HTMLElement[]): void {
    for (const element of elements) if (element.classList.contains(REGION_CLASS)) element.remove()
  }

  #region: HTMLElement | undefined
  #caption: Element | undefined

  announce(message: Message, tokens?: Tokens): void {
    if (this.#isOn) this.say(messageText(this.list, message, tokens))
  }

  say(text: string): void {
    if (!this.#isOn) return
    this.list.features.notify("didAnnounce", text)
    const region = this.#placeRegion()
    // Screen readers pass over a text that did not change, even if it was gone for a moment.
    region.textContent = region.textContent === text ? text + NO_BREAK_SPACE : text
  }

  /** Adds to the announcement that the running action has made. */
  append(message: Message): void {
    const text = messageText(this.list, message)
    const region = this.#region
    if (region && !region.textContent.includes(text)) region.textContent = `${region.textContent.trim()} ${text}`
  }

  override render(change: Change): void {
    const { element, isConnected } = this.list
    if (!isConnected || !(change.isRescan || change.concerns(A11Y, MESSAGES))) return
    const isOn = this.value(A11Y)
    const isNamed = element.matches("[aria-label],[aria-labelledby]") && !isOverridden(element, "aria-label")
    const hasNoRole = /^(div|span)$|-/.test(element.localName) || (element.localName === "section" && !isNamed)
    overrideAttribute(element, "role", isOn && hasNoRole && "group")
    const needsLabel = isOn && !isNamed && element.matches("[role=group]")
    this.#caption = needsLabel ? captionOf(this.list) : undefined
    overrideAttribute(element, "aria-label", needsLabel && this.#label)
    if (isOn) this.#placeRegion()
    else this.stop()
  }

  // A caption may show the number of items.
  override didRender(): void {
    if (this.#caption) overrideAttribute(this.list.element, "aria-label", this.#label)
  }

  override stop(): void {
    // A morph may have turned our element into one of the server's.
    if (this.#region?.classList.contains(REGION_CLASS)) this.#region.remove()
    this.#region = undefined
  }

  get #isOn(): boolean {
    return this.list.isConnected && this.value(A11Y)
  }

  get #label(): string {
    const { list } = this
    // An outer list's label would be the wrong name for this one.
    if (LABEL.name in this.value(MESSAGES)) return messageText(list, LABEL)
    const caption = this.#caption && textBesideButtons(this.#caption)
    return caption || (list.element.closest(`[${DEFAULT_LABEL}]`)?.getAttribute(DEFAULT_LABEL) ?? LABEL.english)
  }

  #placeRegion(): HTMLElement {
    const { parent, next } = placeFor(this.list.element)
    if (this.#region?.parentNode === parent && this.#region.classList.contains(REGION_CLASS)) return this.#region
    const region = document.createElement("span")
    region.className = REGION_CLASS
    region.setAttribute("aria-live", "polite")
    region.setAttribute("aria-atomic", "true")
    region.style.cssText = OFF_SCREEN
    const inUse = this.list.page.shared(RegionsInUse).add(region)
    parent.insertBefore(region, next)
    this.stop()
    for (const other of parent.querySelectorAll(`:scope>.${REGION_CLASS}`)) if (!inUse.has(other)) other.remove()
    return (this.#region = region)
  }
}

function placeFor(list: Element): Place {
  if (!list.matches(TAKES_NO_SPAN)) return endOf(list)
  let outermost = list
  while (outermost.parentElement?.matches(TAKES_NO_SPAN)) outermost = outermost.parentElement
  return after(outermost)
}
