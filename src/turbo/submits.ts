import type { Listen } from "./events.js"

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
  /** The markup of each of its streams. A page or a frame has none. */
  streams: Set<string> | undefined
}

/** Follows the submits of one form, and knows which rendering is the answer to one. */
export class SubmitWatch {
  /** Until this resolves, it is not known what an answer holds. */
  reading: Promise<void> | undefined
  readonly #underway = new WeakMap<object, Submit>()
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
      if (fetchResponse) {
        submit.state = success ? "saved" : "refused"
        this.reading = this.#read(submit, fetchResponse)
      }
      delegate.didEnd(submit)
    }
    // Ahead of the app's listeners, which may ask what is still unsaved.
    listen(window, "turbo:submit-end", end, true)
    for (const type of ["turbo:render", "turbo:frame-render"]) {
      listen(window, type, () => this.#answer?.streams || (this.#answer = undefined))
    }
  }

  /** The submit that this stream answers, or with none given, the page or frame that is about to render. */
  answeredBy(stream?: Element): Submit | undefined {
    const { submit, streams } = this.#answer ?? {}
    const isAnswer = stream ? streams?.delete(stream.outerHTML) : !streams
    return isAnswer ? submit : undefined
  }

  async #read(submit: Submit, response: Response): Promise<void> {
    const isStream = response.contentType?.includes("turbo-stream")
    const answer: Answer = (this.#answer = { submit, streams: isStream ? new Set() : undefined })
    const html = await response.responseHTML.catch(() => "")
    this.reading = undefined
    // Nothing is rendered after an empty answer.
    if (!html && this.#answer === answer) this.#answer = undefined
    if (!html || !answer.streams) return

    const template = Object.assign(document.createElement("template"), { innerHTML: html })
    for (const { outerHTML } of template.content.querySelectorAll("turbo-stream")) answer.streams.add(outerHTML)
  }
}
