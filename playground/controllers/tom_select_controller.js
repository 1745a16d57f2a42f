import { Controller } from "@hotwired/stimulus"

export default class extends Controller {
  connect() {
    // A delayed search takes the focus back from a quick typist who has gone on to the next field.
    this.widget = new window.TomSelect(this.element, { refreshThrottle: 0, onItemAdd: () => this.endSearch() })
  }

  endSearch() {
    this.widget?.setTextboxValue("")
    this.widget?.refreshOptions(false)
  }

  disconnect() {
    this.widget.destroy()
  }
}
