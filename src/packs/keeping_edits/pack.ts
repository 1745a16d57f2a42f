import { pack } from "../../controllers/pack.js"
import { resetting } from "../resetting/pack.js"
import { widgets } from "../widgets/pack.js"
import { KeepEdits } from "./keep_edits.js"

/** Merges Turbo's morphs with what the person has done. */
export const keepingEdits = pack({
  name: "keepingEdits",
  needs: [resetting, widgets],
  features: [KeepEdits],
})
