import type { Field } from "../../fields/field.js"
import type { List } from "../../list/list.js"
import type { Submit, SubmitDelegate } from "../../turbo/submits.js"
import { EditMemories } from "./edit_memory.js"
import { StoredValues } from "./stored_values.js"
import { Submission } from "./submission.js"

/** A submit that never got an answer is waited for through this many later ones. */
const MOST_SUBMISSIONS = 5

export interface OwnSavesDelegate {
  isOn(): boolean
  formFields(): Field[]
  /** The refusal may load the person's edits as if they were the server's. */
  didRefuse(): void
}

/** Notes what each submit of a list's form has sent, and makes that the baseline once it is saved. */
export class OwnSaves implements SubmitDelegate {
  /** Oldest first. */
  submissions: Submission[] = []
  readonly #list: List
  readonly #delegate: OwnSavesDelegate
  #next: Submission | undefined

  constructor(list: List, delegate: OwnSavesDelegate) {
    this.#list = list
    this.#delegate = delegate
  }

  submissionOf(submit: Submit | undefined): Submission | undefined {
    return submit && this.submissions.find((each) => each.submit === submit)
  }

  owns(form: EventTarget | null): boolean {
    return this.#delegate.isOn() && this.#list.belongsTo(form)
  }

  willSubmit(): void {
    this.#list.catchUp()
    this.#next = new Submission(this.#list, this.#delegate.formFields())
  }

  didBegin(submit: Submit): void {
    // A script can start a submit without a `submit` event.
    if (!this.#next) this.willSubmit()
    this.#next!.begin(submit)
    this.submissions = [...this.submissions, this.#next!].slice(-MOST_SUBMISSIONS)
    this.#next = undefined
  }

  didEnd(submit: Submit): void {
    const { page } = this.#list
    const submission = this.submissionOf(submit)
    if (submit.state === "refused") this.#delegate.didRefuse()
    if (!submission?.isSaved) return

    for (const earlier of this.submissions.slice(0, this.submissions.indexOf(submission))) earlier.supersede()
    submission.acceptAll(page.shared(StoredValues))
    for (const list of submission.lists.keys()) page.shared(EditMemories).forget(list)
  }
}
