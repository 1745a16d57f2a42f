import type { Field } from "../../fields/field.js"
import { isFreeText } from "../../fields/reading.js"
import type { List } from "../../list/list.js"
import type { Submit, SubmitDelegate } from "../../turbo/submits.js"
import { EditMemories } from "./edit_memory.js"
import { StoredValues } from "./stored_values.js"
import { Submission } from "./submission.js"

/** The records of a submit are waited for through this many later ones, or while its values are in doubt. */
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
    const oldestKept = this.submissions.length + 1 - MOST_SUBMISSIONS
    const isKept = ({ isInDoubt, fields }: Submission, index: number): boolean =>
      index >= oldestKept || (isInDoubt && fields.size > 0)
    this.submissions = [...this.submissions.filter(isKept), this.#next!]
    this.#next = undefined
  }

  didEnd(submit: Submit): void {
    const { page } = this.#list
    const submission = this.submissionOf(submit)
    if (submit.state === "refused") this.#delegate.didRefuse()
    if (submission?.isInDoubt) this.#acceptFirstTexts(submission)
    if (!submission?.isSaved) return

    for (const earlier of this.submissions.slice(0, this.submissions.indexOf(submission))) earlier.supersede()
    submission.acceptAll(page.shared(StoredValues))
    for (const list of submission.lists.keys()) page.shared(EditMemories).forget(list)
  }

  // The person may be leaving the page. After Back, only what they typed since must count as an edit of the record.
  #acceptFirstTexts(submission: Submission): void {
    const fields = [...submission.newItems.keys()].flatMap(({ token, fields }) => (token ? [...fields.values()] : []))
    submission.acceptFirstValues(fields.filter(isFreeText), this.#list.page.shared(StoredValues))
  }
}
