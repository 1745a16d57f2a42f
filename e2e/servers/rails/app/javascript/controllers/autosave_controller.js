import { Controller } from "@hotwired/stimulus"

export default class extends Controller {
  refusals = 0

  connect() {
    // Turbo's cache has brought the form back with edits that may not be saved.
    if (this.element.hasAttribute("data-unsaved")) this.edit({})
  }

  disconnect() {
    clearTimeout(this.timer)
  }

  edit({ detail }) {
    // A merge is the server's doing. Saving it would have two browsers refresh each other for ever.
    if (detail?.action === "merge") return
    this.hasEdits = true
    this.refusals = 0
    this.schedule()
  }

  schedule(delay = this.next ? 0 : 500) {
    this.element.toggleAttribute("data-unsaved", this.isUnsaved)
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.proceed(), delay)
  }

  proceed() {
    if (this.submission) return
    if (this.needsRefresh) Turbo.visit(location.href, { action: "replace" })
    else if (this.hasEdits && this.canSave) this.element.requestSubmit()
    else this.resume()
    this.needsRefresh = false
  }

  began({ detail }) {
    this.submission = detail.formSubmission
    // After a lost answer, this one may bring the record of an item that was removed since, so one more save follows.
    this.hasEdits = this.hasFailed
    this.hasFailed = false
  }

  // An error page must not replace the form.
  received(event) {
    const { succeeded, statusCode } = event.detail.fetchResponse
    if (!succeeded && statusCode !== 422) event.preventDefault()
  }

  ended({ detail: { formSubmission, success, fetchResponse } }) {
    if (formSubmission !== this.submission) return
    this.submission = null
    if (success) return this.schedule(500)

    // A refusal may come of a colleague's save, so it is tried once more after a refresh. Tokens make that safe.
    const isRefused = [404, 422].includes(fetchResponse?.statusCode)
    this.hasEdits = true
    this.hasFailed = !isRefused
    this.needsRefresh = isRefused && ++this.refusals < 2
    this.schedule(isRefused ? 500 : 3000)
    if (this.hasFailed) this.resume()
  }

  wake() {
    this.schedule()
  }

  // A submit or a visit would abort the save, so it waits its turn. A second click does not wait.
  holdSubmit(event) {
    if (!this.submission || this.next) return
    event.preventDefault()
    this.next = () => this.element.requestSubmit(event.submitter)
  }

  holdVisit(event) {
    const { url } = event.detail
    if (url === location.href) return this.holdRefresh(event)
    if (!this.isUnsaved) return

    const canWait = this.canSave && !this.hasFailed && !this.next
    if (!canWait && confirm("Leave without saving?")) return
    event.preventDefault()
    this.next = canWait ? () => Turbo.visit(url) : null
    this.schedule()
  }

  holdRefresh(event) {
    // A colleague's save may have ended what the server objected to.
    if (!this.needsRefresh) this.refusals = 0
    if (!this.submission) return
    event.preventDefault()
    this.needsRefresh = true
  }

  resume() {
    const { next } = this
    this.next = null
    next?.()
  }

  warn(event) {
    if (this.isUnsaved) event.preventDefault()
  }

  // Back and closing the tab cannot wait, so the browser sends the form by itself.
  leave({ detail }) {
    if (detail?.action === "replace" && detail.url === location.href) return
    if (this.isUnsaved) navigator.sendBeacon(this.element.action, new FormData(this.element))
    this.submission = null
    clearTimeout(this.timer)
  }

  get isUnsaved() {
    return Boolean(this.hasEdits || this.submission)
  }

  get canSave() {
    return this.refusals < 2 && this.element.checkValidity()
  }
}
