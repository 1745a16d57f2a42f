import { Controller } from "@hotwired/stimulus"

export default class extends Controller {
  connect() {
    this.widget = window.flatpickr(this.element, { allowInput: true, disableMobile: true })
  }

  disconnect() {
    this.widget.destroy()
  }
}
