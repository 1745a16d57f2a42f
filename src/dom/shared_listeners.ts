type Listener = (event: Event) => void

/** Lets any number of lists hear an event on the document or the window through one listener. */
export class SharedListeners {
  readonly #groups = new WeakMap<EventTarget, Map<string, ListenerGroup>>()

  /** Returns the function that ends the listening. */
  add(target: EventTarget, type: string, listener: Listener, capture: boolean): () => void {
    const groups = this.#groups.get(target) ?? new Map<string, ListenerGroup>()
    const group = groups.get(type + capture) ?? new ListenerGroup()
    this.#groups.set(target, groups.set(type + capture, group))
    if (group.add(listener).size === 1) target.addEventListener(type, group, capture)
    return () => {
      group.delete(listener)
      if (group.size === 0) target.removeEventListener(type, group, capture)
    }
  }
}

class ListenerGroup extends Set<Listener> {
  handleEvent(event: Event): void {
    for (const listener of this) listener(event)
  }
}
