import { Controller } from "@hotwired/stimulus"

const POUNDS = new Intl.NumberFormat("en-GB", { style: "currency", currency: "GBP" })

export default class extends Controller {
  static targets = ["list", "sample", "copied", "total", "problems"]

  sum() {
    const list = this.application.getControllerForElementAndIdentifier(this.listTarget, "nested-form")
    let total = 0
    for (const [index, { quantity, price }] of list.toJSON().entries()) {
      const pence = Math.round(quantity * price * 100)
      list.items[index].querySelector(".amount").textContent = POUNDS.format(pence / 100)
      total += pence
    }
    this.totalTarget.textContent = POUNDS.format(total / 100)
  }

  showProblems({ detail: { problems, skippedColumns } }) {
    const notes = problems.map(({ message }) => message)
    if (skippedColumns.length > 0) notes.push(`Columns left out: ${skippedColumns.join(", ")}.`)
    this.problemsTarget.textContent = notes.join("\n")
  }

  clearProblems({ detail }) {
    if (detail?.action !== "paste") this.problemsTarget.textContent = ""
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
