import { Base } from './packs.js';
import { M as MessageNameOf, B as BASE_FEATURES, O as OptionsOf } from './shared.js';
export { A as AddItemOptions, N as NestedFormDetails, a as NestedFormEvent, b as NestedFormEventMap, c as NestedFormEventName } from './shared.js';
import '@hotwired/stimulus';

/** The controller's values. */
interface NestedFormOptions extends Partial<OptionsOf<typeof BASE_FEATURES>> {
}
type MessageName = MessageNameOf<typeof BASE_FEATURES>;
declare const ForAllServers: typeof Base;
/** Adds and removes groups of fields in a form, to any depth. */
declare class NestedFormController extends ForAllServers {
}

export { NestedFormController, NestedFormController as default };
export type { MessageName, NestedFormOptions };
