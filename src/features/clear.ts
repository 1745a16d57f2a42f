import type { ActionParams } from "../list/action_params.js"
import { Feature } from "./feature.js"

/** Removes items from the end, down to `min`. */
export class Clear extends Feature {
  static actions = ["clear"]

  clear(_params: ActionParams): void {}
}
