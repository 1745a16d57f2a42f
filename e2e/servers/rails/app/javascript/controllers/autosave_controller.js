import { Controller } from "@hotwired/stimulus"

export default class extends Controller {
  edit({ detail }) {
    // A merge is the server's doing. Saving it would have two browsers refresh each other for ever.
    if (detail?.action === "merge") return
    this.hasEdits = true
    this.hasRetried = false
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.save(), 500)
  }

  save() {
    if (this.hasEdits && !this.isBusy && this.element.checkValidity()) this.element.requestSubmit()
  }

  began() {
    this.hasEdits = false
    this.isBusy = this.isWaiting = true
  }

  // A refresh would abort the request, so it waits its turn.
  holdRefresh(event) {
    if (!this.isWaiting || event.detail.url !== location.href) return
    event.preventDefault()
    this.needsRefresh = true
  }

  ended({ detail: { success, fetchResponse } }) {
    this.isWaiting = false
    if (!fetchResponse) this.isBusy = false
    // The save may have met a colleague's. It is tried once more, after a refresh has brought that one in.
    if (!success && !this.hasRetried) this.hasEdits = this.hasRetried = this.needsRefresh = true
  }

  // New items have their ids only now, so only now may the next save begin.
  rendered() {
    if (this.isWaiting) return
    this.isBusy = false
    if (!this.needsRefresh) return this.save()
    this.needsRefresh = false
    setTimeout(() => Turbo.visit(location.href, { action: "replace" }))
  }

  disconnect() {
    clearTimeout(this.timer)
  }
}
