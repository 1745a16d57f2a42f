import { findIn, inertCloneOf } from "../dom/tree.js"
import type { Listen } from "./events.js"
import { PERMANENT } from "./morpher.js"

/** These come from a proxy, and say nothing of what the server did. */
const GATEWAY_ERRORS = [502, 503, 504]

export type SubmitState =
  | "underway"
  /** It was aborted, or the request failed. The server may have saved it all the same. */
  | "unanswered"
  | "saved"
  | "refused"

export interface Submit {
  state: SubmitState
  /** What it sent. */
  readonly body: FormData | URLSearchParams
}

export interface SubmitDelegate {
  owns(form: EventTarget | null): boolean
  /** Turbo is about to read the form. The submit may yet be canceled, or wait for a confirmation. */
  willSubmit(): void
  didBegin(submit: Submit): void
  didEnd(submit: Submit): void
}

interface Response {
  statusCode: number
  contentType?: string | null
  responseHTML: Promise<string | undefined>
}

type SubmitEvent = CustomEvent<{
  formSubmission: { body: Submit["body"]; isSafe: boolean }
  success?: boolean
  fetchResponse?: Response
}>

/** What has come back for a submit, and is not on screen yet. */
interface Answer {
  submit: Submit
  /** The fingerprint of each of its streams. A page or a frame has none. */
  streams: Set<string> | undefined
}

/** Follows the submits of one form, and knows which rendering is the answer to one. */
export class SubmitWatch {
  /** Until this resolves, it is not known what an answer holds. */
  reading: Promise<void> | undefined
  readonly #underway = new WeakMap<object, Submit>()
  readonly #arrivals = new WeakMap<Response, Event>()
  #answer: Answer | undefined

  constructor(listen: Listen, delegate: SubmitDelegate) {
    listen(window, "submit", ({ target }) => delegate.owns(target) && delegate.willSubmit(), true)
    listen(window, "turbo:submit-start", ({ target, detail: { formSubmission } }: SubmitEvent) => {
      // A GET saves nothing.
      if (!delegate.owns(target) || formSubmission.isSafe) return
      const submit: Submit = { state: "underway", body: formSubmission.body }
      this.#underway.set(formSubmission, submit)
      delegate.didBegin(submit)
    })
    const end = ({ detail: { formSubmission, success, fetchResponse } }: SubmitEvent): void => {
      const submit = this.#underway.get(formSubmission)
      if (!submit) return
      submit.state = "unanswered"
      if (fetchResponse && !GATEWAY_ERRORS.includes(fetchResponse.statusCode)) {
        submit.state = success ? "saved" : "refused"
        if (success || !this.#isDiscarded(fetchResponse)) this.reading = this.#read(submit, fetchResponse)
      }
      delegate.didEnd(submit)
    }
    const arrive = (event: SubmitEvent): unknown => this.#arrivals.set(event.detail.fetchResponse!, event)
    listen(window, "turbo:before-fetch-response", arrive, true)
    // Ahead of the app's listeners, which may ask what is still unsaved.
    listen(window, "turbo:submit-end", end, true)
    for (const type of ["turbo:render", "turbo:frame-render"]) {
      listen(window, type, () => this.#answer?.streams || (this.#answer = undefined))
    }
  }

  /** The submit that this stream answers, or with none given, the page or frame that is about to render. */
  answeredBy(stream?: Element): Submit | undefined {
    const { submit, streams } = this.#answer ?? {}
    const isAnswer = stream ? streams?.delete(fingerprintOf(stream)) : !streams
    return isAnswer ? submit : undefined
  }

  /** Whether the app has kept an error page from the screen. The next rendering is then no answer. */
  #isDiscarded(response: Response): boolean {
    const mayHoldForm = response.statusCode === 422 || isStream(response)
    return !mayHoldForm && Boolean(this.#arrivals.get(response)?.defaultPrevented)
  }

  async #read(submit: Submit, response: Response): Promise<void> {
    const answer: Answer = (this.#answer = { submit, streams: isStream(response) ? new Set() : undefined })
    const html = await response.responseHTML.catch(() => "")
    this.reading = undefined
    // Nothing is rendered after an empty answer.
    if (!html && this.#answer === answer) this.#answer = undefined
    if (!html || !answer.streams) return

    const template = Object.assign(document.createElement("template"), { innerHTML: html })
    for (const stream of template.content.querySelectorAll("turbo-stream")) answer.streams.add(fingerprintOf(stream))
  }
}

function isStream({ contentType }: Response): boolean {
  return Boolean(contentType?.includes("turbo-stream"))
}

/** A stream's markup, without the parts that Turbo rewrites before it renders one. */
function fingerprintOf(stream: Element): string {
  const copy = inertCloneOf(stream)
  const content = [...(copy.querySelector("template")?.content.children ?? [])]
  for (const element of findIn(content, `${PERMANENT},script`)) element.remove()
  for (const element of findIn(content, "[autofocus]")) element.removeAttribute("id")
  return copy.outerHTML
}
