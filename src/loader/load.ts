import type { Application } from "@hotwired/stimulus"
import type { NotedDocument } from "../packs/resetting/early_edits.js"
import { controlTest, holdClicks } from "./clicks.js"
import { hideFlaggedItems } from "./flagged_items.js"
import { holdMorphs } from "./morphs.js"
import { noteEdits } from "./notes.js"
import { disableHiddenTemplates, holdSubmits } from "./submits.js"
import type { Wait } from "./wait.js"

/**
 * Stands in for the controller until it has arrived, and then hands over what happened meanwhile.
 *
 * Every page fetches the loader, so it spells out the few markers that it needs rather than import them all.
 */
export async function load(application: Application, identifier: string, listSelector: string): Promise<void> {
  const listening = new AbortController()
  const wait: Wait = {
    identifier,
    listSelector,
    keepEditsAttribute: `data-${identifier}-keep-edits-value`,
    notes: new Map(),
    submits: new Map(),
    listen(types, listener) {
      const options = { capture: true, signal: listening.signal }
      for (const type of types) addEventListener(type, listener as EventListener, options)
    },
  }
  noteEdits(wait)
  disableHiddenTemplates(wait)
  const releaseClick = holdClicks(wait, controlTest(identifier, application.schema.actionAttribute))
  const releaseSubmits = holdSubmits(wait)
  const releaseMorphs = holdMorphs(wait)

  try {
    const loaded = await import("nested-form-stimulus")
    // Stimulus connects nothing until the page is parsed.
    if (document.readyState === "loading") await new Promise((parsed) => addEventListener("DOMContentLoaded", parsed))
    ;(document as NotedDocument).nestedFormNotes = wait.notes
    application.register(identifier, loaded.default)
  } catch (error) {
    console.error("nested-form-stimulus did not load. Check its pin or chunk, and reload.", error)
    wait.hasFailed = true
    hideFlaggedItems(wait)
    return releaseSubmits()
  }

  listening.abort()
  releaseClick()
  // The items that the controller has just rendered may have lists and widgets, which start a moment later.
  if (wait.submits.size > 0) await new Promise((started) => setTimeout(started))
  releaseSubmits()
  releaseMorphs()
}
