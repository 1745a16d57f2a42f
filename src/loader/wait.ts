import type { Control } from "../fields/control.js"
import type { EarlyNote } from "../packs/resetting/early_edits.js"

/** The events with which a person begins to do something. */
export const MOVES = ["pointerdown", "keydown", "beforeinput", "input"]

/** What the parts of the loader share while they wait for the controller. */
export interface Wait {
  readonly identifier: string
  readonly listSelector: string
  readonly keepEditsAttribute: string
  readonly notes: Map<Control, EarlyNote>
  /** The forms that wait to be sent, each with the button that was pressed. */
  readonly submits: Map<HTMLFormElement, Control | null>
  hasFailed?: true
  /** The load has failed, or has kept a submit waiting for too long. Submits and morphs wait no more. */
  isOverdue?: true
  /** Listens ahead of the app, until the controller has arrived. */
  listen<Heard extends Event>(types: string[], listener: (event: Heard) => void): void
}
