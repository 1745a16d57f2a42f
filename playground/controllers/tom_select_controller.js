import { Controller } from "@hotwired/stimulus"

export default class extends Controller {
  connect() {
    this.widget = new window.TomSelect(this.element)
  }

  disconnect() {
    this.widget.destroy()
  }
}
