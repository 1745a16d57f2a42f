import { Controller } from "@hotwired/stimulus"

export default class extends Controller {
  static targets = ["list", "state"]

  get list() {
    return this.application.getControllerForElementAndIdentifier(this.listTarget, "nested-form")
  }

  // Grace is matched by her id and updated. Ada has no entry, so she is flagged for deletion.
  load() {
    this.list.setItems([{ id: 2, name: "Grace", seats: 4 }, { name: "Alan", seats: 2 }, { name: "Barbara" }])
  }

  addSeat({ target }) {
    const index = this.list.items.findIndex((item) => item.contains(target))
    // An item that is fading out is no longer in the list.
    if (index >= 0) this.list.updateItem(index, { seats: Number(this.list.toJSON()[index].seats) + 1 })
  }

  showState() {
    this.stateTarget.textContent = this.list.isDirty ? "Unsaved changes" : "No changes"
  }
}
