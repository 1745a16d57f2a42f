import type { Controller } from "@hotwired/stimulus"

const PROPERTY = "valueDescriptorMap"

/** Stimulus makes a class of its own for each registration, so a class has only one identifier. */
const DESCRIPTORS = new WeakMap<object, unknown>()

/** Stimulus parses all the value definitions again for each controller. This has those of one class share the result. */
export function shareValueDescriptors(controller: Controller): void {
  if (!(PROPERTY in controller)) return
  if (!DESCRIPTORS.has(controller.constructor)) DESCRIPTORS.set(controller.constructor, controller[PROPERTY])
  Object.defineProperty(controller, PROPERTY, { value: DESCRIPTORS.get(controller.constructor) })
}
