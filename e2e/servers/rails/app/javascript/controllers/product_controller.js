import { Controller } from "@hotwired/stimulus"

export default class extends Controller {
  static targets = ["select", "price"]
  static values = { url: String }

  async search({ target }) {
    const text = target.value
    const response = await fetch(`${this.urlValue}?${new URLSearchParams({ text })}`)
    const products = await response.json()
    if (target.value !== text) return

    const select = this.selectTarget
    for (const option of [...select.options]) if (option.value && !option.selected) option.remove()
    for (const { id, name, price } of products) {
      if (String(id) === select.value) continue
      const option = new Option(name, id)
      option.dataset.price = price
      select.add(option)
    }
  }

  pick() {
    this.priceTarget.value = this.selectTarget.selectedOptions[0].dataset.price ?? ""
    this.priceTarget.dispatchEvent(new Event("input", { bubbles: true }))
  }
}
