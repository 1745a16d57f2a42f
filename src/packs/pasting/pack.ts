import { CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import { undoing } from "../undoing/pack.js"
import { widgets } from "../widgets/pack.js"
import { Paste } from "./paste.js"

/** Fills items from cells that were copied in a spreadsheet. */
export const pasting = pack({
  name: "pasting",
  needs: [undoing, widgets],
  features: [Paste],
  methods: {
    // The feature prevents the default, and only of a paste that it takes over.
    paste(event: Event): void {
      this[CONNECTION].call(Paste, (paste) => paste.paste(event as ClipboardEvent))
    },
  },
})
