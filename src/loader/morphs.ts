import type { Control } from "../fields/control.js"
import { BEFORE_MORPH, type BeforeMorphEvent, morph } from "../turbo/morpher.js"
import type { Wait } from "./wait.js"

/** Holds the morphs that would overwrite edits, under `keep-edits` or in a form that waits to be sent. Returns what runs them. */
export function holdMorphs(wait: Wait): () => void {
  const { keepEditsAttribute, notes, submits } = wait
  const keepsEdits = `[${keepEditsAttribute}]`
  const held = new Map<Element, Element>()

  const mayLoseEdits = (live: Element): boolean => {
    const isKept = live.matches("form") ? live.querySelector(keepsEdits) : live.matches(keepsEdits)
    const isToBeSent = [...submits.keys()].some((form) => form.contains(live))
    return isToBeSent || Boolean(isKept && notes.size > 0)
  }

  wait.listen([BEFORE_MORPH], (event: BeforeMorphEvent) => {
    const live = event.target as Control
    const sent = event.detail.newElement
    if (sent && !wait.isOverdue && mayLoseEdits(live)) {
      event.preventDefault()
      held.set(live, sent)
    } else {
      notes.delete(live)
      held.delete(live)
    }
  })

  return () => {
    for (const [live, sent] of held) {
      // With siblings, it would be taken for all the children of its parent.
      sent.remove()
      morph(live, sent)
    }
  }
}
