import { findIn, isElement } from "../../dom/tree.js"
import type { List } from "../../list/list.js"

const CAPTIONED = "fieldset,table"

/** The legend or the caption that names the list, whether its fieldset or table is in the list or around it. */
export function captionOf({ element, scan }: List): Element | undefined {
  const start =
    scan.wrappers[0]?.parentElement ?? scan.targets("container")[0] ?? element.querySelector("tbody") ?? element
  for (let box = start.closest(CAPTIONED); box; box = box.parentElement?.closest(CAPTIONED) ?? null) {
    if (!element.contains(box) && !holdsOnly(box, element)) return
    const caption = box.querySelector(":scope>legend,:scope>caption")
    if (caption) return caption
  }
}

/** A fieldset that has other fields too is named for more than the list. */
function holdsOnly(box: Element, list: Element): boolean {
  for (let inner = list; inner !== box; inner = inner.parentElement!) {
    const others = [...inner.parentElement!.children].filter((other) => other !== inner)
    if (findIn(others, "[name]:not([type=hidden],button),template").length > 0) return false
  }
  return true
}

export function textBesideButtons(caption: Element): string {
  const texts = [...caption.childNodes].map((node) =>
    node instanceof Text || (isElement(node) && !node.matches("button,a")) ? node.textContent : "",
  )
  return texts.join("").replace(/\s+/g, " ").trim()
}
