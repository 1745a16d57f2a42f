import { Controller } from "@hotwired/stimulus"

const POUNDS = new Intl.NumberFormat("en-GB", { style: "currency", currency: "GBP", signDisplay: "negative" })

export default class extends Controller {
  static targets = ["list", "sample", "copied", "total", "problems"]

  problems = []
  /** How many of the list's steps stand. A problem shows only while the step of its paste does. */
  steps = 0

  get list() {
    return this.application.getControllerForElementAndIdentifier(this.listTarget, "nested-form")
  }

  get standingProblems() {
    return this.problems.filter(({ step }) => step <= this.steps)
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

  notePaste({ detail: { items, problems, skippedColumns } }) {
    const skipped = skippedColumns.length > 0 ? [{ message: `Columns left out: ${skippedColumns.join(", ")}.` }] : []
    // A sheet that was refused makes no step.
    const step = items.length > 0 ? this.steps + 1 : this.steps
    const latest = [...problems, ...skipped].map((problem) => ({ ...problem, field: fieldOf(problem), step }))
    const stillHolds = ({ field }) => field && !latest.some((problem) => problem.field === field)
    this.showProblems([...this.standingProblems.filter(stillHolds), ...latest])
  }

  noteEdit({ target }) {
    this.showProblems(this.problems.filter(({ field }) => field !== target))
  }

  noteChange({ detail: { action } }) {
    const keepsProblems = ["undo", "redo", "paste"].includes(action)
    const problems = keepsProblems ? this.problems : this.standingProblems
    this.steps += action === "undo" ? -1 : 1
    this.showProblems(problems)
  }

  showProblems(problems) {
    const { items } = this.list
    const isShown = ({ wrapper, field }) => !field || items.includes(wrapper)
    const describe = ({ wrapper, field, name, message }) =>
      field ? `Line ${items.indexOf(wrapper) + 1}, ${name}: ${message}` : message
    this.problems = problems
    this.problemsTarget.textContent = this.standingProblems.filter(isShown).map(describe).join("\n")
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
