import { pack } from "../../controllers/pack.js"
import { StimulusComponents } from "./stimulus_components.js"

/** Markup that was written for @stimulus-components/rails-nested-form. */
export const stimulusComponents = pack({
  name: "stimulusComponents",
  features: [StimulusComponents],
  isEssential: true,
})
