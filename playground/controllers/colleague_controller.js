import { Controller } from "@hotwired/stimulus"
import { renderStreamMessage } from "@hotwired/turbo"

export default class extends Controller {
  static targets = ["notes"]
  static values = { saves: Number }

  // In an app, this stream message would come over a WebSocket.
  async save() {
    const response = await fetch(`/colleague?saves=${++this.savesValue}`)
    const message = await response.text()
    this.notesTarget.replaceChildren()
    this.note("Your colleague saved, and the list was morphed.")
    renderStreamMessage(message)
  }

  showConflict({ detail: { wrapper, name, mine, theirs } }) {
    this.note(`Conflict: they set the ${name} to “${theirs}”. Your “${mine}” was kept.`).className = "warning"
    wrapper.querySelector(`[name$="[${name}]"]`).classList.add("conflict")
  }

  note(text) {
    return this.notesTarget.appendChild(Object.assign(document.createElement("p"), { textContent: text }))
  }
}
