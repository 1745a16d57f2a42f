/** Hands out keys that no form in the window has or had. It outlives Turbo's visits, so a restored form is safe too. */
export class FreshKeys {
  #highest = 0

  next(): string {
    this.#highest = Math.max(this.#highest + 1, Date.now())
    return String(this.#highest)
  }

  /** Keeps later keys above every number in the field names under the root, whatever the clock says. */
  reserveIn(root: ParentNode): void {
    this.#highest = Math.max(this.#highest, Date.now() - 1)
    // A shorter number is below the next key anyway.
    const longNumber = new RegExp(`\\d{${String(this.#highest).length},}`, "g")
    const fields = root.querySelectorAll("[name]")
    for (let index = 0; index < fields.length; index++) {
      for (const digits of fields[index]!.getAttribute("name")!.match(longNumber) ?? []) {
        // Above this, adding one is no longer exact. No fresh key gets that far.
        if (Number(digits) < 9e15) this.#highest = Math.max(this.#highest, Number(digits))
      }
    }
  }
}
