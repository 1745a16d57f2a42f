export { NestedFormController, NestedFormController as default } from "./nested_form_controller.js"
export type { AddItemOptions, ItemData, MessageName, NestedFormOptions } from "./options.js"
export type { NestedFormDetails, NestedFormEvent, NestedFormEventMap, NestedFormEventName } from "./events.js"
