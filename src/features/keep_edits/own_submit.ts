import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"

type SubmitEnd = CustomEvent<{ success: boolean; fetchResponse?: { statusCode: number; contentType?: string | null } }>

/** Follows the Turbo submissions of a list's form, whose answer wins over the person's edits. */
export class OwnSubmit {
  /** From the answer's arrival until it is rendered. */
  isAnswering = false
  /** The items that were saved without getting their id. The next morph brings them as records. */
  saved = new Set<Item>()

  constructor(list: List, onAnswer: (isSaved: boolean) => void) {
    const root = list.element.getRootNode()
    const end = (): void => void (this.isAnswering = false)
    let submitted: Item[] = []
    let isStream = false

    list.listen(root, "turbo:submit-start", ({ target }) => {
      if (list.belongsTo(target)) submitted = list.items.filter(({ recordId }) => recordId === "")
    })
    list.listen(root, "turbo:submit-end", ({ target, detail: { success, fetchResponse } }: SubmitEnd) => {
      if (!fetchResponse || !list.belongsTo(target)) return
      onAnswer(success)
      if (success) this.saved = new Set(submitted)
      isStream = fetchResponse.contentType?.includes("turbo-stream") ?? false
      this.isAnswering = fetchResponse.statusCode !== 204
    })
    for (const type of ["turbo:render", "turbo:frame-render"]) list.listen(root, type, end)
    // Nothing tells that streams are done. They render in the next frame.
    list.listen(root, "turbo:before-stream-render", () => {
      if (isStream && this.isAnswering) requestAnimationFrame(() => requestAnimationFrame(end))
    })
  }
}
