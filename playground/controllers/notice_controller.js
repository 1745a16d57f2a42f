import { Controller } from "@hotwired/stimulus"

/** Shows what an example refused, which the list itself tells only to a screen reader, and what came of a submit. */
export default class extends Controller {
  static targets = ["refusal", "result"]

  showMax({ detail: { limit } }) {
    this.refusalTarget.textContent = `This list takes no more than ${limit}.`
  }

  showMin({ detail: { minimum } }) {
    this.refusalTarget.textContent = `This list needs at least ${minimum}.`
  }

  showFailedRemoval({ detail: { error } }) {
    const reason = error.message.endsWith("409") ? "it is locked on the server" : "the request failed"
    this.refusalTarget.textContent = `Not deleted, because ${reason} (${error.message}).`
  }

  showSubmit() {
    this.resultTarget.textContent =
      "The form is valid. The playground saves nothing, but its panel shows what an app would get."
  }

  // A drag ends with a click as well, which must not hide why its drop was refused.
  clearForButton({ target }) {
    if (target.closest("button")) this.clear()
  }

  clear() {
    this.refusalTarget.textContent = ""
    this.resultTarget.textContent = ""
  }
}
