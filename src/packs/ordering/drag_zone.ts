import type Sortable from "sortablejs"
import { DRAGGING_CLASS } from "../../dom/markers.js"
import { after, before, endOf, type Place } from "../../dom/place.js"
import { findIn } from "../../dom/tree.js"
import { keepClonesAsleep } from "../../fields/widgets/widgets.js"

export const GHOST_CLASS = "nested-form-drag-ghost"

type Library = typeof Sortable

type DropEvent = Sortable.SortableEvent & { originalEvent?: PointerEvent }

export interface DragDelegate {
  /** The attribute by which Stimulus would start controllers in a clone. */
  controllerAttribute: string
  /** The path leads out from what was pressed, which may be in a shadow root. */
  mayDrag(element: HTMLElement, path: EventTarget[]): boolean
  /** The pointer holds this element, which it may go on to drag, or has let go. */
  held(element: HTMLElement | undefined): void
  started(element: HTMLElement): void
  /** The element should show that it would land there. */
  preview(place: Place): void
  /** The element stands where it was dropped. */
  ended(dropped: boolean): void
}

/** What SortableJS makes all its instances in a window share. */
export class Sortables {
  groupCount = 0
  isDragging = false
  isMissing = false
  readonly retired: Sortable[] = []

  // Destroying any instance ends the drag in progress, and ticks again what was ticked at the last press of the pointer.
  destroyRetired(): void {
    if (this.isDragging) return
    for (const instance of this.retired.splice(0)) {
      const restoreTicks = noteTicks(instance.el)
      instance.destroy()
      restoreTicks()
    }
  }
}

export async function loadSortable(): Promise<Library> {
  return (window as { Sortable?: Library }).Sortable ?? (await import("sortablejs")).default
}

/** Dragging among the children of one or more parents. */
export class DragZone {
  readonly #instances = new Map<HTMLElement, Sortable>()
  readonly #library: Library
  readonly #sortables: Sortables
  readonly #options: Sortable.Options
  readonly #delegate: DragDelegate
  readonly #draggable: string
  #drag: AbortController | undefined
  #lastPassed: Element | undefined
  #restoreHeldTicks: (() => void) | undefined

  constructor(library: Library, sortables: Sortables, draggable: string, delegate: DragDelegate) {
    this.#library = library
    this.#sortables = sortables
    this.#draggable = draggable
    this.#delegate = delegate
    this.#options = {
      group: `nested-form-${++sortables.groupCount}`,
      draggable: `>${draggable}`,
      // Only `filter` really prevents a drag, and with `preventOnFilter` it would prevent typing too.
      filter: (event, element) => !element || !delegate.mayDrag(element, event.composedPath()),
      preventOnFilter: false,
      // A native drag swallows the Escape key and differs between mouse and touch.
      forceFallback: true,
      fallbackTolerance: 3,
      fallbackOnBody: true,
      chosenClass: DRAGGING_CLASS,
      ghostClass: GHOST_CLASS,
      onChoose: ({ item }) => this.#hold(item),
      onUnchoose: ({ item, from }) => this.#letGo(item, from),
      onStart: ({ item }) => this.#start(item),
      // SortableJS's own move would fire `change` at the form, and upset widgets.
      onMove: ({ to, related, willInsertAfter }) => {
        this.#lastPassed = related
        delegate.preview(related === to ? endOf(to) : willInsertAfter ? after(related) : before(related))
        return false
      },
      onEnd: (event) => this.#end(event.item, (event as DropEvent).originalEvent),
    }
  }

  cover(parent: HTMLElement): void {
    if (!this.#instances.has(parent)) this.#instances.set(parent, this.#library.create(parent, { ...this.#options }))
  }

  dropVanished(): void {
    for (const parent of this.#instances.keys()) if (!parent.isConnected) this.#retire(parent)
  }

  stop(): void {
    if (this.#drag) cancelDrag()
    for (const parent of this.#instances.keys()) this.#retire(parent)
  }

  #retire(parent: HTMLElement): void {
    this.#sortables.retired.push(this.#instances.get(parent)!)
    this.#instances.delete(parent)
    this.#sortables.destroyRetired()
  }

  #hold(element: HTMLElement): void {
    leaveTextField()
    keepClonesAsleep(element, true)
    this.#restoreHeldTicks = noteTicks(element)
    this.#delegate.held(element)
  }

  #letGo(element: HTMLElement, parent: HTMLElement): void {
    keepClonesAsleep(element, false)
    this.#delegate.held(undefined)
    // After its callbacks, SortableJS ticks the boxes that were ticked at the press, which a morph may have unticked.
    queueMicrotask(noteTicks(parent))
  }

  #start(element: HTMLElement): void {
    this.#sortables.isDragging = true
    this.#drag = new AbortController()
    addEventListener("keydown", cancelOnEscape, { capture: true, signal: this.#drag.signal })
    keepClonesAsleep(element, false)
    if (this.#library.ghost) disarm(this.#library.ghost, element, this.#delegate.controllerAttribute)
    // A radio with a `form` attribute lost its tick to its clone, though that stands outside the form.
    this.#restoreHeldTicks?.()
    this.#delegate.started(element)
  }

  #end(element: HTMLElement, release: PointerEvent | undefined): void {
    const dropped = !release?.type.endsWith("cancel")
    if (dropped && release?.clientX) this.#catchUpWith(release, element)
    this.#lastPassed = undefined
    this.#drag?.abort()
    this.#drag = undefined
    // Not before SortableJS is done with the boxes.
    queueMicrotask(() => {
      this.#sortables.isDragging = false
      this.#delegate.ended(dropped)
      this.#sortables.destroyRetired()
    })
  }

  // SortableJS looks under the pointer only every 50 ms, so it misses the end of a quick drag.
  #catchUpWith({ clientX, clientY }: PointerEvent, element: HTMLElement): void {
    let under = document.elementFromPoint(clientX, clientY)
    while (under && !this.#instances.has(under.parentElement!)) under = under.parentElement
    if (!under?.matches(this.#draggable) || under === element || under === this.#lastPassed) return
    const isLater = element.compareDocumentPosition(under) & Node.DOCUMENT_POSITION_FOLLOWING
    this.#delegate.preview(isLater ? after(under) : before(under))
  }
}

// A finger, unlike a mouse, leaves the focus in a field. SortableJS clears the selection, and Chromium then scrolls there.
function leaveTextField(): void {
  const focused = document.activeElement as HTMLElement | null
  if (focused?.shadowRoot || focused?.matches("input,:read-write")) focused.blur()
}

function noteTicks(parent: HTMLElement): () => void {
  const boxes = findIn<HTMLInputElement>([parent], "input").map((box) => [box, box.checked] as const)
  return () => {
    for (const [box, checked] of boxes) if (box.checked !== checked) box.checked = checked
  }
}

function cancelOnEscape(event: KeyboardEvent): void {
  if (event.key !== "Escape") return
  // Or the same key would close a dialog around the form.
  event.preventDefault()
  event.stopPropagation()
  cancelDrag()
}

// SortableJS has no call for this, but it gives up when the pointer is canceled.
export function cancelDrag(): void {
  for (const type of ["pointercancel", "touchcancel"]) document.dispatchEvent(new Event(type))
}

// The clone under the pointer must not post, take ids or start controllers.
function disarm(ghost: HTMLElement, original: HTMLElement, controllerAttribute: string): void {
  for (const element of findIn([ghost], "*")) {
    for (const name of ["id", "name", "form", controllerAttribute]) element.removeAttribute(name)
  }
  const originals = findIn<HTMLSelectElement>([original], "select")
  findIn<HTMLSelectElement>([ghost], "select").forEach(
    (select, index) => (select.value = originals[index]?.value ?? ""),
  )
  ghost.inert = true
  // Outside a modal dialog it would be drawn underneath.
  original.closest("dialog")?.append(ghost)
}
