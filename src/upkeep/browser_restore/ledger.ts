/** What stood under an item's names when the page was left. None of it is a value that the person gave. */
export interface LedgerEntry {
  recordId: string
  wasFlagged: boolean
  /** Its list had written positions. */
  wasOrdered: boolean
  /** Its list's items no longer stood at the indexes at which they loaded. */
  wasShifted: boolean
}

export type Entries = Record<string, LedgerEntry | undefined>

/** Remembers, for one entry of the tab's history, whose values the browser saved under which names. */
export class Ledger {
  /** From the page that this one replaces, for as long as the browser's restore may be what we are looking at. */
  earlier: Entries | undefined

  /** Whether what is stored is this page's own. Storage is slow to open, so a page that is new leaves it until it goes. */
  #hasStored = false

  constructor() {
    if (isReturning()) this.earlier = this.take()
  }

  add(entries: Entries): void {
    const all = this.#hasStored ? { ...this.take(), ...entries } : entries
    this.#hasStored = true
    withStorage((key) => sessionStorage.setItem(key, JSON.stringify(all)))
  }

  take(): Entries | undefined {
    return withStorage((key) => {
      const json = sessionStorage.getItem(key)
      sessionStorage.removeItem(key)
      return json ? (JSON.parse(json) as Entries) : undefined
    })
  }
}

/** Whether the page came by Back, Forward or a reload. */
export function isReturning(): boolean {
  const arrivals = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[]
  return arrivals.some(({ type }) => type !== "navigate")
}

function withStorage<Result>(work: (key: string) => Result): Result | undefined {
  const { navigation } = window as { navigation?: { currentEntry: { key: string } | null } }
  try {
    return work(`nested-form ${navigation?.currentEntry?.key ?? location.pathname + location.search}`)
  } catch {
    // Storage may be forbidden or full.
  }
}
