import { Controller } from "@hotwired/stimulus"

/** On a phone the inspector lies over the page. This folds it at first, and keeps the focused field above it. */
export default class extends Controller {
  static targets = ["page", "panel"]

  connect() {
    if (this.isDocked) for (const part of this.panelTarget.querySelectorAll("details")) part.open = false
    // A new item slides open after it has taken the focus, and the panel grows with the new fields.
    this.observer = new ResizeObserver(() => this.makeRoom())
    this.observer.observe(this.pageTarget)
    this.observer.observe(this.panelTarget)
  }

  disconnect() {
    this.observer.disconnect()
  }

  get isDocked() {
    return matchMedia("(max-width: 60rem)").matches
  }

  makeRoom() {
    const height = this.isDocked ? this.panelTarget.offsetHeight : 0
    document.documentElement.style.setProperty("--dock-height", `${height}px`)

    const field = this.pageTarget.querySelector(":focus:read-write")
    if (!field) return
    const { top, bottom } = field.getBoundingClientRect()
    const isCovered = bottom > innerHeight - height && top < innerHeight
    if (isCovered) field.scrollIntoView({ block: "nearest" })
  }
}
