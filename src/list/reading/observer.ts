import type { ListScan } from "./scan.js"

export interface ListObserverDelegate {
  /** Someone else made this mutation: a Turbo stream, a script, a widget. */
  noteMutation(record: MutationRecord): void
}

/** Tells other people's changes to a list from our own. */
export class ListObserver {
  readonly #delegate: ListObserverDelegate
  readonly #attributes: string[]
  #observer: MutationObserver | undefined
  #depth = 0

  constructor(delegate: ListObserverDelegate, attributes: string[]) {
    this.#delegate = delegate
    this.#attributes = attributes
  }

  get isPaused(): boolean {
    return this.#depth > 0
  }

  start(afterMutations: () => void): void {
    this.#observer = new MutationObserver((records) => {
      this.#report(records)
      afterMutations()
    })
  }

  stop(): void {
    this.#observer?.disconnect()
    this.#observer = undefined
  }

  follow({ roots, templates }: ListScan): void {
    const options = { childList: true, subtree: true }
    for (const root of roots) this.#observer?.observe(root, { ...options, attributeFilter: this.#attributes })
    for (const { content } of templates) {
      this.#observer?.observe(content, { ...options, attributes: true, characterData: true })
    }
  }

  /** Reports now what would be reported only after the running script. */
  flush(): void {
    if (this.#observer && !this.isPaused) this.#report(this.#observer.takeRecords())
  }

  withoutObserving<Result>(work: () => Result): Result {
    this.flush()
    this.#depth++
    try {
      return work()
    } finally {
      if (--this.#depth === 0) this.#observer?.takeRecords()
    }
  }

  #report(records: MutationRecord[]): void {
    for (const record of records) this.#delegate.noteMutation(record)
  }
}
