/** Hands out keys that no form in the window has or had. It outlives Turbo's visits, so a restored form is safe too. */
export class FreshKeys {
  #highest = 0

  next(): string {
    this.#highest = Math.max(this.#highest + 1, Date.now())
    return String(this.#highest)
  }

  /** Keeps later keys above every number in these keys or names, whatever the clock says. */
  reserve(texts: string[]): void {
    for (const digits of texts.join().match(/\d+/g) ?? []) {
      // Above this, adding one is no longer exact. No fresh key gets that far.
      if (Number(digits) < 9e15) this.#highest = Math.max(this.#highest, Number(digits))
    }
  }
}
