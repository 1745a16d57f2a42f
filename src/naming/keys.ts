// One sequence for the whole window. It outlives Turbo's visits, so a restored form never sees a key twice.
let highest = 0

export function freshKey(): string {
  highest = Math.max(highest + 1, Date.now())
  return String(highest)
}

/** Keeps later keys above every number in the field names under the root, whatever the clock says. */
export function reserveKeysIn(root: ParentNode): void {
  for (const field of root.querySelectorAll("[name]")) {
    for (const digits of field.getAttribute("name")!.match(/\d+/g) ?? []) {
      // Above this, adding one is no longer exact. No fresh key gets that far.
      if (Number(digits) < 9e15) highest = Math.max(highest, Number(digits))
    }
  }
}
