import type { Controller } from "@hotwired/stimulus"
import { report } from "../dom/errors.js"
import { BaseController, BUILD, CORE_FEATURES } from "./base_controller.js"
import { Build } from "./build.js"
import { FULL_BUILD_METHODS, FullBuildOnly, needsFullBuild } from "./full_build_only.js"
import type { MessageNameOf, OptionsOf, ValueProperties } from "./public_types.js"

/** The controller's values. */
export interface NestedFormOptions extends Partial<OptionsOf<typeof CORE_FEATURES>> {}
export type MessageName = MessageNameOf<typeof CORE_FEATURES>

export interface NestedFormController extends ValueProperties<OptionsOf<typeof CORE_FEATURES>> {}

/** Adds and removes groups of fields in a form, to any depth. */
export class NestedFormController extends BaseController {
  static override readonly [BUILD] = new Build([...CORE_FEATURES, FullBuildOnly])
  static override targets: string[] = this[BUILD].targets
  static override values = this[BUILD].fallbacks as typeof Controller.values

  static {
    for (const name of FULL_BUILD_METHODS) {
      Reflect.set(this.prototype, name, function (this: NestedFormController, event?: unknown) {
        // A paste is still the browser's to make.
        if (event instanceof Event && name !== "paste") event.preventDefault()
        report(needsFullBuild(name), this.element)
      })
    }
    Object.defineProperty(this.prototype, "isDirty", {
      get(this: NestedFormController) {
        report(needsFullBuild("isDirty"), this.element)
      },
    })
  }
}
