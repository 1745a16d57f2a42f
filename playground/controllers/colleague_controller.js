import { Controller } from "@hotwired/stimulus"
import { renderStreamMessage } from "@hotwired/turbo"

export default class extends Controller {
  static targets = ["notes"]
  static values = { saves: Number }

  /** Each field that is in conflict, with its note. */
  conflicts = new Map()

  // In an app, this stream message would come over a WebSocket.
  async save() {
    const response = await fetch(`/colleague?saves=${this.savesValue + 1}`).catch(() => null)
    this.outcome?.remove()
    if (!response?.ok) {
      this.outcome = this.note("Your colleague could not save, because the request failed.", "warning")
      return
    }
    this.savesValue++
    for (const field of this.conflicts.keys()) this.endConflict(field)
    this.outcome = this.note("Your colleague saved, and the list was morphed.")
    renderStreamMessage(await response.text())
  }

  showConflict({ detail: { wrapper, name, mine, theirs } }) {
    const field = wrapper.querySelector(`[name$="[${name}]"]`)
    const note = this.note(`Conflict: they set the ${name} to “${theirs}”. Your “${mine}” was kept.`, "warning")
    field.classList.add("conflict")
    this.conflicts.set(field, note)
  }

  // By editing the field or removing its task, the person has decided.
  settle({ target, detail }) {
    const decided = detail?.wrapper ?? target
    for (const field of this.conflicts.keys()) if (decided.contains(field)) this.endConflict(field)
  }

  endConflict(field) {
    field.classList.remove("conflict")
    this.conflicts.get(field).remove()
    this.conflicts.delete(field)
  }

  note(textContent, className = "") {
    return this.notesTarget.appendChild(Object.assign(document.createElement("p"), { textContent, className }))
  }
}
