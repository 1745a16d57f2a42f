import { Controller } from "@hotwired/stimulus"

const POUNDS = new Intl.NumberFormat("en-GB", { style: "currency", currency: "GBP", signDisplay: "negative" })

export default class extends Controller {
  static targets = ["list", "sample", "copied", "total", "problems"]

  problems = []
  /** The problems of the latest paste. */
  latest = []

  get list() {
    return this.application.getControllerForElementAndIdentifier(this.listTarget, "nested-form")
  }

  sum() {
    const { list } = this
    let total = 0
    for (const [index, { quantity, price }] of list.toJSON().entries()) {
      const pence = Math.round(quantity * price * 100)
      list.items[index].querySelector(".amount").textContent = POUNDS.format(pence / 100)
      total += pence
    }
    this.totalTarget.textContent = POUNDS.format(total / 100)
  }

  notePaste({ detail: { problems, skippedColumns } }) {
    const skipped = skippedColumns.length > 0 ? [{ message: `Columns left out: ${skippedColumns.join(", ")}.` }] : []
    this.latest = [...problems, ...skipped].map((problem) => ({ ...problem, field: fieldOf(problem) }))
    const stillHolds = ({ field }) => field && !this.latest.some((problem) => problem.field === field)
    this.showProblems([...this.problems.filter(stillHolds), ...this.latest])
  }

  noteEdit({ target }) {
    this.showProblems(this.problems.filter(({ field }) => field !== target))
  }

  // An undo that brings back a removed line names that line. Any other takes back a paste.
  noteChange({ detail: { action, wrapper } }) {
    const undone = action === "undo" && !wrapper ? this.latest : []
    this.showProblems(this.problems.filter((problem) => !undone.includes(problem)))
  }

  showProblems(problems) {
    const { items } = this.list
    const isShown = ({ wrapper, field }) => !field || items.includes(wrapper)
    const describe = ({ wrapper, field, name, message }) =>
      field ? `Line ${items.indexOf(wrapper) + 1}, ${name}: ${message}` : message
    this.problems = problems
    this.problemsTarget.textContent = problems.filter(isShown).map(describe).join("\n")
  }

  async copy() {
    this.sampleTarget.select()
    try {
      await navigator.clipboard.writeText(this.sampleTarget.value)
      this.copiedTarget.textContent = "Copied. Now paste into an Article field."
    } catch {
      this.copiedTarget.textContent = "The browser did not allow it. The cells are selected: copy them yourself."
    }
  }
}

function fieldOf({ wrapper, name }) {
  return wrapper?.querySelector(`[name$="[${name}]"]`)
}
