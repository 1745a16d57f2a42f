import { pack } from "../../controllers/pack.js"
import { DebugLog } from "./debug_log.js"
import { Diagnostics } from "./diagnostics.js"
import { EmptyTargets } from "./empty_targets.js"

/** Console messages for slips in the markup, and the log under Stimulus's `debug`. */
export const diagnostics = pack({
  name: "diagnostics",
  features: [Diagnostics, DebugLog, EmptyTargets],
})
